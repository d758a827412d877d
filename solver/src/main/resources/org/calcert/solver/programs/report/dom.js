// Building elements. Strings only ever become text nodes, never markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== null) node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) node.append(child);
  }
  return node;
}

/** An element from "tag.class.class", optional attributes, and children, of which null and false are skipped. */
function element(create, selector, rest) {
  const [tag, ...classes] = selector.split(".");
  const node = create(tag);
  node.classList.add(...classes.filter(Boolean));
  const hasAttributes = rest[0]?.constructor === Object;
  return fill(node, hasAttributes ? rest[0] : {}, rest.slice(hasAttributes ? 1 : 0));
}

const html = (selector, ...rest) => element((tag) => document.createElement(tag), selector, rest);

const svg = (selector, ...rest) =>
  element((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag), selector, rest);

function replace(node, ...children) {
  node.replaceChildren();
  return fill(node, {}, children);
}

const count = (n, one, many = one + "s") => `${n.toLocaleString("en")} ${n === 1 ? one : many}`;

const separated = (items, separator) => items.flatMap((item, i) => (i ? [separator, item] : [item]));

/** A fold whose body is built when it is first opened. */
function fold(selector, summary, body) {
  const node = html("details" + selector, html("summary", summary));
  let built = false;
  node.unfold = () => {
    node.open = true;
    if (!built) fill(node, {}, [body()]);
    built = true;
    return node;
  };
  node.addEventListener("toggle", () => node.open && node.unfold());
  return node;
}

/** A long list, a page at a time. `draw(from, to)` gives a page's content, and `turnTo(i)` shows the i-th item. */
function paged(length, size, draw, first = 0) {
  const node = html("div");
  const pages = Math.ceil(length / size);
  let current = -1;
  const show = (wanted) => {
    const page = Math.max(0, Math.min(pages - 1, Math.floor(wanted) || 0));
    if (page === current) return;
    current = page;
    const to = Math.min(length, (page + 1) * size);
    const turn = (label, target, disabled) =>
      html("button", { onclick: () => show(target), disabled: disabled ? "" : null }, label);
    const field = { type: "number", min: 1, max: pages, value: page + 1, "aria-label": "page" };
    const pager = pages > 1 && html("div.pager",
      turn("‹ previous", page - 1, page === 0),
      html("input", { ...field, onchange: (event) => show(event.target.value - 1) }),
      turn("next ›", page + 1, page === pages - 1),
      `${page * size + 1}–${to} of ${length.toLocaleString("en")}`);
    replace(node, pager, draw(page * size, to));
  };
  node.turnTo = (i) => show(i / size);
  node.turnTo(first);
  return node;
}

const list = (items, draw, size = 20) =>
  paged(items.length, size, (from, to) => html("ul", items.slice(from, to).map((item) => html("li", draw(item)))));

const table = (heads, items, row) =>
  paged(items.length, 50, (from, to) =>
    html("table", html("tr", heads.map((head) => html("th", head))),
      items.slice(from, to).map((item) => html("tr", row(item).map((value) => html("td", value))))));
