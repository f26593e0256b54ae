// What every page with a header and a footer runs. One file compresses better than three.
import "#components/search/start.ts";
import "./theme-switch.ts";
import "./start-letters.ts";
import "./start-offline.ts";
