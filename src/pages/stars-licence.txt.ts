// The licence of the stars asks that its text go wherever they do.
import type { APIRoute } from "astro";
import licence from "#content/data/sky/stars-licence.txt?raw";

export const GET: APIRoute = () => new Response(licence);
