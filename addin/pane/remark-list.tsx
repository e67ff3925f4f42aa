import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Remark } from "../../shared/read/remark";
import type { Place } from "../../shared/sheets/grid";
import { Button } from "./controls/button";
import { offerFor, type OfferingRemark } from "./review/offers";

/** A column of bad cells can hold thousands of faults. */
const SHOWN_AT_FIRST = 20;

export type GoToCell = (sheet: string, address: string) => void;

/** Answers a question of the review. With no `value`, it is open again. */
export type OnAnswer = (id: string, value?: string) => void;

interface Props {
  readonly tone: "fault" | "warning";
  readonly title: string;
  readonly remarks: readonly OfferingRemark[];
  readonly onGoTo: GoToCell;
  /** Absent while the pane is busy. */
  readonly onAnswer?: OnAnswer;
  /** What stands between the title and the remarks. */
  readonly children?: ComponentChildren;
}

const showReview = (): void => document.getElementById("review")?.scrollIntoView();

export function RemarkList({ tone, title, remarks, onGoTo, onAnswer, children }: Props): JSX.Element | null {
  if (remarks.length === 0) return null;
  // A question that stops the plan stands in the review, which is then always open.
  const listed = tone === "fault" ? remarks.filter(({ question }) => !question) : remarks;
  if (listed.length === 0)
    return (
      <p class="hint" role="alert">
        There is no plan until{" "}
        <button class="link" onClick={showReview}>
          the review
        </button>{" "}
        is answered.
      </p>
    );
  return (
    <section class={`remarks ${tone}`} role={tone === "fault" ? "alert" : undefined}>
      <h2>{title}</h2>
      {children}
      <Remarks remarks={listed} onGoTo={onGoTo} onAnswer={onAnswer} />
    </section>
  );
}

export function Remarks({ remarks, onGoTo, onAnswer }: Omit<Props, "tone" | "title">): JSX.Element {
  const [expanded, setExpanded] = useState(false);
  const shown = expanded ? remarks : remarks.slice(0, SHOWN_AT_FIRST);
  return (
    <>
      <ul class="remark-items">
        {shown.map((remark) => (
          <li>
            <RemarkText remark={remark} onGoTo={onGoTo} />
            <OfferButton remark={remark} onAnswer={onAnswer} />
          </li>
        ))}
      </ul>
      {shown.length < remarks.length && (
        <button class="link" onClick={() => setExpanded(true)}>
          Show all {remarks.length}
        </button>
      )}
    </>
  );
}

function OfferButton({ remark, onAnswer }: { remark: OfferingRemark; onAnswer?: OnAnswer }): JSX.Element | null {
  const offer = offerFor(remark);
  if (!offer) return null;
  return (
    <Button class="offer" disabled={!onAnswer} onClick={() => offer.ids.forEach((id) => onAnswer?.(id, offer.value))}>
      {offer.label}
    </Button>
  );
}

function RemarkText({ remark: { place, text }, onGoTo }: { remark: Remark; onGoTo: GoToCell }): JSX.Element {
  if (!place?.address) return <>{text}</>;
  const { label } = place;
  const at = text.indexOf(label);
  const [before, after] = at < 0 ? [`${text} `, ""] : [text.slice(0, at), text.slice(at + label.length)];
  return (
    <>
      {before}
      <PlaceLink place={place} onGoTo={onGoTo} />
      {after}
    </>
  );
}

export function PlaceLink({
  place: { sheet, address, label },
  onGoTo,
}: {
  place: Place;
  onGoTo: GoToCell;
}): JSX.Element {
  if (!address) return <>{label}</>;
  return (
    <button class="link" title="Go to this cell" onClick={() => onGoTo(sheet, address)}>
      {label}
    </button>
  );
}
