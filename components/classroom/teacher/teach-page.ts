import { startBuilder } from "./builder.ts";
import { startIntake } from "./intake.ts";
import { startKeepPanel } from "./keep-panel.ts";
import { startListPanel } from "./list-panel.ts";
import { startMarker } from "./marker.ts";
import { clearPaperAtNextPress } from "./paper.ts";
import { offerPreviews } from "./previews.ts";
import { startPrintPanel } from "./print-panel.ts";
import { offerScorm } from "./scorm-panel.ts";

startBuilder(startMarker());
offerPreviews();
offerScorm();
startListPanel();
startPrintPanel();
startIntake();
startKeepPanel();
clearPaperAtNextPress();
