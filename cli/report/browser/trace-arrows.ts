/** While a box of a picture is pointed at or has the focus, only its own arrows stand out. */
export function traceArrows(): void {
  let traced: Element | null = null;
  const trace = ({ target }: Event): void => {
    traced?.classList.remove("tracing");
    const box = target instanceof SVGElement && (target.closest("a, .box") ?? undefined);
    if (!box) return;
    const number = (box.querySelector(".box") ?? box).getAttribute("data-box") ?? "";
    traced = box.closest("svg");
    traced?.classList.add("tracing");
    for (const arrow of traced?.querySelectorAll("[data-ends]") ?? []) {
      arrow.classList.toggle("traced", arrow.matches(`[data-ends~="${number}"]`));
    }
  };
  addEventListener("mouseover", trace);
  addEventListener("focusin", trace);
}
