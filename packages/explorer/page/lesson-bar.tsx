// What an example is there to show, and the buttons that break it.

import type { JSX } from "preact";
import type { Breakage, Lesson } from "../src/lessons.ts";
import { withEdit } from "../src/project.ts";
import type { Desk } from "./desk.ts";
import { titleOf } from "./titles.ts";

export function LessonBar({ desk, lesson: { text, breakages = [] } }: { desk: Desk; lesson: Lesson }): JSX.Element {
  return (
    <aside class="lesson" aria-label="Lesson">
      <p>{text.split("`").map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}</p>
      {breakages.map((breakage) => (
        <Breaker key={breakage.language} desk={desk} breakage={breakage} />
      ))}
    </aside>
  );
}

function Breaker({ desk, breakage: { language, find, replace } }: { desk: Desk; breakage: Breakage }): JSX.Element {
  const { project, settings, results } = desk;
  const { verdict, contents } = results.panes[language] ?? {};
  const isEdited = project.edits[language] !== undefined;
  const canBreak = !results.isBusy && verdict === "verified" && contents !== undefined && find.test(contents.text);
  const toggle = (): void => {
    const edit =
      !isEdited && contents ? { text: contents.text.replace(find, replace), whole: contents.whole } : undefined;
    desk.change((old) => withEdit(old, language, edit, desk.languages));
    desk.select(undefined);
    if (!settings.panes.includes(language)) desk.set({ panes: [...settings.panes, language] });
  };
  return (
    <button type="button" disabled={!isEdited && !canBreak} onClick={toggle}>
      {isEdited ? "Mend" : "Break"} the {titleOf(language)}
    </button>
  );
}
