import type { ComponentProps, JSX } from "preact";

type Props = Omit<ComponentProps<"button">, "disabled" | "onClick"> & {
  readonly disabled?: boolean;
  readonly onClick: () => void;
};

/** A button that keeps the keyboard's focus while it is disabled, which a native one loses. A double click is one press. */
export function Button({ disabled, onClick, ...rest }: Props): JSX.Element {
  return <button {...rest} aria-disabled={disabled} onClick={({ detail }) => !disabled && detail < 2 && onClick()} />;
}
