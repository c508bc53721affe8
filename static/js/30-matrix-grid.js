// The editable matrix: its cells are joined into R just before the form is sent.
(() => {
  const isCell = (element) => element.matches?.("#grid td input");

  document.addEventListener("input", ({ target }) => {
    if (!isCell(target)) return;
    const rows = [...target.closest("tbody").rows];
    const entries = (row) => [...row.querySelectorAll("input")].map((cell) => cell.value || "0");
    target.form.elements.R.value = rows.map(entries).join(";");
  }, true);

  // The server reads a pasted matrix, in whatever notation.
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text");
    if (!isCell(event.target) || /^\s*\d*\s*$/.test(text)) return;
    event.preventDefault();
    const form = event.target.form;
    form.elements.R.value = text;
    explorer.visit(explorer.addressOf(form));
  });

  document.addEventListener("focusin", ({ target }) => isCell(target) && target.select());
})();
