import type { ComponentChildren, JSX } from "preact";

interface Props {
  on: boolean;
  onClick: () => unknown;
  title?: string;
  disabled?: boolean;
  children: ComponentChildren;
}

export function Toggle({ on, children, ...rest }: Props): JSX.Element {
  return (
    <button type="button" aria-pressed={on} {...rest}>
      {children}
    </button>
  );
}
