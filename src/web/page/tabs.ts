/** Makes the tabs work by pointer and by the arrow keys, as ARIA's pattern has it. */
export function connectTabs(onChange: () => void): void {
  const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];
  const select = (chosen: HTMLElement) => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      document.getElementById(tab.getAttribute("aria-controls") ?? "")?.toggleAttribute("hidden", tab !== chosen);
    }
    chosen.focus();
    onChange();
  };
  tabs.forEach((tab, index) => {
    const places: Partial<Record<string, number>> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    tab.onclick = () => {
      select(tab);
    };
    tab.onkeydown = (event) => {
      const place = places[event.key];
      if (place === undefined) return;
      event.preventDefault();
      select(tabs.at(place % tabs.length) ?? tab);
    };
  });
}
