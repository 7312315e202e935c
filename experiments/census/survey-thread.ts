/** A thread of a census. It answers each block of lines with its survey. */
import { serve } from "../../threads/pool.ts";
import { type Questions, Surveyor } from "./survey.ts";

serve((questions: Questions) => {
  const surveyor = new Surveyor(questions);
  return (block: Uint8Array) => surveyor.survey(block);
});
