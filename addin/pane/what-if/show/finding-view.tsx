import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Picture } from "../../../chart/chart-view";
import type { WrittenSheet } from "../../../office/draw/write-sheets";
import { type GoToCell, Remarks } from "../../remark-list";
import { Figures, FittedChart, SheetLinks } from "../../result-parts";
import type { Finding } from "./findings";

export interface ShownFinding extends Finding {
  readonly pictures: readonly Picture[];
  readonly sheets: readonly WrittenSheet[];
}

const seen = new WeakSet<ShownFinding>();

function heightOf({ type, isGrouped, categories, series }: Picture): number {
  if (type === "bar") return 70 + categories.length * (isGrouped ? 10 * series.length : 20);
  return series.length > 1 ? 210 : 170;
}

export function FindingView({
  answer,
  isOutdated,
  caveat,
  onGoTo,
  children,
}: {
  answer: ShownFinding;
  isOutdated: boolean;
  caveat?: string;
  onGoTo: GoToCell;
  children?: ComponentChildren;
}): JSX.Element {
  const card = useRef<HTMLElement>(null);
  // A new answer may lie below the fold of a short pane. Going back to an old one must not move the form.
  useLayoutEffect(() => {
    if (!seen.has(answer)) card.current?.scrollIntoView({ block: "nearest" });
    seen.add(answer);
  }, [answer]);
  return (
    <section ref={card} class={`card result view${isOutdated ? " outdated" : ""}`} aria-label="Answer">
      <h2 class="lead">{answer.headline}</h2>
      {answer.breaches?.length ? (
        <section class="remarks fault">
          <h2>Rules that it breaks</h2>
          <Remarks remarks={answer.breaches.map((text) => ({ text }))} onGoTo={onGoTo} />
        </section>
      ) : null}
      {answer.sentences && (
        <dl class="sentences">
          {answer.sentences.map(([question, sentence]) => (
            <div key={question}>
              <dt>{question}</dt>
              <dd>{sentence}</dd>
            </div>
          ))}
        </dl>
      )}
      {children}
      {answer.figures && <Figures figures={answer.figures} />}
      {answer.pictures.map((picture) => (
        <FittedChart key={picture.title} chart={picture} height={heightOf(picture)} />
      ))}
      {answer.notes?.map((note) => (
        <p class="hint">{note}</p>
      ))}
      {[...(answer.warnings ?? []), caveat].map((text) => text && <p class="remarks warning">{text}</p>)}
      <SheetLinks sheets={answer.sheets} onGoTo={onGoTo} />
    </section>
  );
}
