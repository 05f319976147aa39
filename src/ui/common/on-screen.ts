/** Reports whether an element can be seen. In an iframe this takes the host's scrolling into account. Returns the way to stop. */
export function watchOnScreen(element: Element, report: (visible: boolean) => void): () => void {
  const observer = new IntersectionObserver((entries) => report(entries[entries.length - 1].isIntersecting));
  observer.observe(element);
  return () => observer.disconnect();
}
