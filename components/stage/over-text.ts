/** On a narrow screen the stage stands over the text, and only there has it a button to fold it. */
export const standsOverText = (): boolean => document.querySelector(".stage-fold")!.clientWidth > 0;
