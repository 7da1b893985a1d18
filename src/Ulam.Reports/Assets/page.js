// Each ribbon chart is already on the page. The list only chooses which one is visible.
for (const section of document.querySelectorAll(".ribbons")) {
  const list = section.querySelector("select");
  list.addEventListener("change", () => {
    section.querySelectorAll("figure").forEach((chart, index) => {
      chart.hidden = index !== list.selectedIndex;
    });
  });
}
