// A form marked data-live updates the page as one types; one marked data-swap, when it is sent.
(() => {
  const PAUSE = 180;
  const BURST = 1500; // edits closer together than this are one entry in the history
  let lastShown = -Infinity;

  explorer.addressOf = (form, submitter) =>
    `${form.getAttribute("action")}?${new URLSearchParams(new FormData(form, submitter))}`;

  async function send(form, delay) {
    const history = delay && performance.now() - lastShown < BURST ? "replace" : "push";
    if (await explorer.visit(explorer.addressOf(form), { history, delay, editing: form.id })) {
      lastShown = delay ? performance.now() : -Infinity;
    }
  }

  document.addEventListener("input", ({ target, isComposing }) => {
    const form = target.form;
    if (!form?.hasAttribute("data-live") || isComposing || !target.validity.valid) return;
    if (target.dataset.clears) form.elements[target.dataset.clears].value = "";
    send(form, target.matches("select, [type=checkbox]") ? 0 : PAUSE);
  });

  // Phone keyboards and dead keys such as ^ finish a character without a further input event.
  document.addEventListener("compositionend", ({ target }) => {
    if (target.form?.hasAttribute("data-live")) send(target.form, PAUSE);
  });

  // A one-line field would run the rows of a diagram in characters together.
  document.addEventListener("paste", (event) => {
    const rows = event.clipboardData.getData("text").trim().split(/\s*\n\s*/);
    const isDiagram = rows.length > 1 && /^(\[\]|\D)\1*$/u.test(rows.join("").replace(/\s/g, ""));
    if (!isDiagram || !event.target.matches("#field-p, .field > #field-q, #field-core")) return;
    event.preventDefault();
    event.target.setRangeText(rows.join(" / "), event.target.selectionStart, event.target.selectionEnd, "end");
    event.target.dispatchEvent(new Event("input", { bubbles: true }));
  });

  document.addEventListener("submit", (event) => {
    if (!event.target.matches("[data-live], [data-swap]")) return;
    event.preventDefault();
    explorer.visit(explorer.addressOf(event.target, event.submitter));
  });
})();
