// What the book's pages need that neither the theme nor a style sheet can do.
{
  // Follows the address to its target: a row of the ledger opens, and a heading is found in any spelling.
  const follow = () => {
    const name = decodeURIComponent(location.hash.slice(1));
    const slug = name
      .toLowerCase()
      .match(/[a-z][a-z0-9]*|\d+/g)
      ?.join("-");
    let target = document.getElementById(name) ?? document.getElementById(slug);
    // A link to a cell leads to its result, or to the heading above its text, and not to its code.
    if (target?.matches(".cell-anchor")) {
      const { previousElementSibling: above, nextElementSibling: below } = target.parentElement;
      const heading = above?.matches("h1, h2, h3") ? above : target;
      const cell = below?.matches(".cell") ? below : null;
      target = cell?.querySelector(".claim") ?? cell?.querySelector(".cell_output") ?? heading;
    }
    if (target?.matches(".claim")) target.querySelector("details")?.setAttribute("open", "");
    for (let fold = target; fold; fold = fold.parentElement)
      if (fold.matches("details")) fold.open = true;
    target?.scrollIntoView({ behavior: "instant" });
  };
  // A line may break after a formula, which would strand its full stop.
  const keepStops = () => {
    for (const formula of document.querySelectorAll("span.math")) {
      const next = formula.nextSibling;
      if (next?.nodeType !== Node.TEXT_NODE || !/^[.,:;?)]/.test(next.data)) continue;
      next.splitText(1);
      const together = document.createElement("span");
      together.style.whiteSpace = "nowrap";
      formula.before(together);
      together.append(formula, next);
    }
  };
  // A name or a flag breaks only if a phone's line could not hold it.
  const keepNames = () => {
    for (const word of document.querySelectorAll("code.literal span.pre"))
      if (word.textContent.length <= 30) word.style.whiteSpace = "nowrap";
  };
  // On a narrow page, the cells of a table of sentences go under each other, with their headings.
  const stackSentences = () => {
    for (const table of document.querySelectorAll("table.table:has(> thead)")) {
      const headings = [...table.tHead.rows[0].cells].map((it) => it.textContent.trim());
      const cells = [...table.querySelectorAll("td")];
      if (headings.length > 5 || cells.every((it) => it.textContent.length < 32)) continue;
      if (headings.length < 3 && !table.querySelector("code")) continue;
      table.classList.add("sentences");
      for (const cell of cells) cell.dataset.heading = `${headings[cell.cellIndex]}: `;
    }
  };

  // Markdown has one kind of box, so its first words say whose result it holds.
  const markBoxes = () => {
    for (const title of document.querySelectorAll(
      "blockquote p:first-child > strong:first-child",
    )) {
      const box = title.closest("blockquote");
      box.classList.toggle("of-paper", title.textContent.includes("Cui and Dinitz"));
      box.classList.toggle("of-ours", title.textContent.startsWith("Our "));
    }
  };

  addEventListener("DOMContentLoaded", () => {
    markBoxes();
    keepStops();
    keepNames();
    stackSentences();
  });
  addEventListener("hashchange", follow);
  // Typesetting moves everything below it.
  addEventListener("load", () => window.MathJax?.startup?.promise.then(follow));
  // Figures and cards are drawn for a light page.
  document.documentElement.dataset.theme = "light";
}
