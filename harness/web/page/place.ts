/** Where the reader was, so that it outlasts setting a part of the page anew. */

const stops = (within: Element): HTMLElement[] => [
  ...within.querySelectorAll<HTMLElement>(
    "a, button, input, select, textarea, summary, [tabindex]",
  ),
];

/** What tells an element from its neighbours, though not always from all of them. */
const nameOf = (element: HTMLElement): string =>
  `${element.tagName} ${element.getAttribute("href") ?? element.ariaLabel}`;

/** Notes the focus and the scrolled boxes. The result puts them back, and says if it found the focus. */
export function placeIn(within: Element): () => boolean {
  const namesakes = (name: string): HTMLElement[] =>
    stops(within).filter((other) => nameOf(other) === name);
  const noted = stops(within)
    .filter((one) => one === document.activeElement || one.scrollTop || one.scrollLeft)
    .map((one) => ({
      name: nameOf(one),
      index: namesakes(nameOf(one)).indexOf(one),
      focused: one === document.activeElement,
      scroll: { top: one.scrollTop, left: one.scrollLeft },
    }));
  return () => {
    for (const { name, index, focused, scroll } of noted) {
      const element = namesakes(name)[index];
      element?.scrollTo(scroll);
      if (focused) element?.focus({ preventScroll: true });
    }
    return (
      noted.some(({ focused }) => focused) &&
      stops(within).some((one) => one === document.activeElement)
    );
  };
}
