// The deck being collected. The browser only remembers its link; the deck itself is that link.
(() => {
  const STORE = "mullineux-deck";
  const EARLIER = "mullineux-earlier-deck";
  function remembered(store = STORE) {
    try {
      return localStorage.getItem(store) ?? "";
    } catch {
      return "";
    }
  }
  function remember(address, store = STORE) {
    try {
      localStorage.setItem(store, address.split("?")[1]);
    } catch {
      explorer.notify("This browser cannot remember your lecture, so copy its link.", { lasting: true });
    }
  }

  async function add(address) {
    // Named by its address, so that an impatient second press adds nothing twice.
    const cancelled = () => explorer.notify("Nothing was added.");
    const { signal, end } = explorer.wait(`deck ${address}`, { cancelled });
    let before, found;
    do {
      before = remembered();
      found = await explorer.site.fetchPage(`${address}&${before}`, signal);
    } while (found && before !== remembered()); // another example got in first
    if (signal.aborted) return;
    end();
    if (!found) return explorer.notify(`${explorer.site.trouble()} Nothing was added.`);
    const answer = new DOMParser().parseFromString(found.text, "text/html");
    const deck = answer.getElementById("deck");
    if (!deck) return explorer.notify(answer.getElementById("error").firstChild.textContent);
    const offer = Object.assign(document.createElement("a"), { href: address, textContent: "Open the lecture" });
    offer.search = answer.getElementById("page").dataset.address.split("?")[1];
    offer.toggleAttribute("data-my-deck");
    explorer.notify(`Added to your lecture as example ${deck.dataset.count}. `, { offer });
    remember(answer.getElementById("page").dataset.address);
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest("[data-add-to-deck], [data-my-deck]");
    if (!link) return;
    if (link.hasAttribute("data-my-deck")) return void (link.search = remembered());
    event.preventDefault();
    link.closest(":popover-open")?.hidePopover();
    add(link.href);
  });

  // Starting a deck makes it the one that examples are added to. The one before is set aside.
  const hasExamples = (deck) => new URLSearchParams(deck).has("a1");
  const isMine = (address) => address.split("?")[1] === remembered();
  function switchTo(address) {
    const before = remembered();
    if (hasExamples(before) && !isMine(address)) remember(`?${before}`, EARLIER);
    remember(address);
  }
  document.addEventListener("click", (event) => {
    const link = event.target.closest("[data-switch-deck]");
    if (link) switchTo(link.search);
  });
  function offerOthers() {
    document.getElementById("my-deck")?.toggleAttribute("hidden", !hasExamples(remembered()));
    const link = document.getElementById("earlier-deck");
    const earlier = remembered(EARLIER);
    if (!link || !earlier || earlier === remembered()) return;
    link.search = earlier;
    link.hidden = false;
  }
  offerOthers();

  // Editing a deck makes it yours; merely opening or playing someone else's does not.
  const inEditor = () => document.getElementById("deck") && document.getElementById("page").dataset.address;
  let before = inEditor();
  document.addEventListener("explorer:shown", () => {
    if (before && inEditor()) (isMine(before) ? remember : switchTo)(inEditor());
    offerOthers();
    before = inEditor();
  });
})();
