import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Question } from "../../../shared/read/review";

interface Props {
  readonly options: Question["options"];
  readonly value?: string;
  /** The id of the words that it answers. */
  readonly about: string;
  readonly onPick?: (value: string) => void;
}

/** The answer in one line, which unfolds to the likely ones. With no answer, they show at once. */
export function AnswerPicker({ options, value: saved, about, onPick }: Props): JSX.Element {
  // Reading the workbook again takes a moment, and the press must show at once.
  const [pressed, setPressed] = useState<string>();
  useLayoutEffect(() => setPressed(undefined), [saved]);
  const value = pressed ?? saved;
  // Once unfolded it stays so, or the option in hand would vanish under the keyboard.
  const [isUnfolded, setUnfolded] = useState(false);
  const name = useId();
  const list = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => {
    if (isUnfolded) list.current?.querySelector<HTMLElement>(":checked")?.focus();
  }, [isUnfolded]);
  // What an earlier release saved may be none of the likely answers.
  const all =
    value === undefined || options.some((each) => each.value === value)
      ? options
      : [{ value, label: value }, ...options];
  const picked = all.find((each) => each.value === value);
  if (picked && !isUnfolded)
    return (
      <p class="row picked">
        <strong class="grow">{picked.label}</strong>
        <button class="link" aria-describedby={about} onClick={() => setUnfolded(true)}>
          Change
        </button>
      </p>
    );
  return (
    <fieldset ref={list} aria-labelledby={about} disabled={!onPick}>
      {all.map((option) => (
        <label key={option.value} class="option">
          <input
            type="radio"
            name={name}
            checked={option === picked}
            onClick={() => {
              setUnfolded(true);
              setPressed(option.value);
              onPick?.(option.value);
            }}
          />
          <span>{option.label}</span>
        </label>
      ))}
    </fieldset>
  );
}
