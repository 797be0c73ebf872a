/** Lists the text that an arrow crosses, or that its box cuts off, in a picture. It runs in the page, so it uses nothing outside itself. */
export function flawsOf([canvas]: Element[]): string[] {
  if (!canvas) return ["there is no picture"];
  const points = [...canvas.querySelectorAll("path")].flatMap((path) =>
    Array.from({ length: Math.ceil(2 * path.getTotalLength()) }, (_, i) => path.getPointAtLength(i / 2).matrixTransform(path.getScreenCTM() ?? undefined)));
  const flaws: string[] = [], walker = document.createTreeWalker(canvas, NodeFilter.SHOW_TEXT), range = new Range();
  while (walker.nextNode()) {
    const { textContent, parentElement } = walker.currentNode;
    range.selectNodeContents(walker.currentNode);
    const { left, right, top, bottom } = range.getBoundingClientRect();
    if (points.some(({ x, y }) => left < x && x < right && top < y && y < bottom)) flaws.push(`crossed: ${textContent ?? ""}`);
    if (right > (parentElement?.closest(".figure")?.getBoundingClientRect().right ?? 0)) flaws.push(`cut off: ${textContent ?? ""}`);
  }
  return flaws;
}
