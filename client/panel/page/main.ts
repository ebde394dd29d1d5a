import "katex/dist/katex.min.css";
import "./style.css";
import type { Mark } from "../../../server/protocol";
import type { Pin } from "../messages";
import { Card } from "./card";
import { ask, listen } from "./channel";
import { element } from "./dom";

const pinList = element("section", "pins");
const list = element("main", "results");
const welcome = element("p", "welcome");
document.body.append(pinList, list, welcome);

let shownUri: string | undefined;
let cards = new Map<number, Card>();
let pinned = new Map<number, Card>();
let newestId = 0;
/** The card to keep on screen while those around it load and grow, until the reader takes over. */
let followed: Card | undefined;

const cardOf = new WeakMap<Element, Card>();
const nearScreen = new IntersectionObserver(
  (entries) => entries.forEach((entry) => entry.isIntersecting && void cardOf.get(entry.target)?.load()),
  { root: list, rootMargin: "800px" },
);
const resized = new ResizeObserver(follow);

function follow(): void {
  if (!followed) return;
  const [card, frame] = [followed.root.getBoundingClientRect(), list.getBoundingClientRect()];
  const hiddenBelow = Math.max(0, card.bottom - frame.bottom);
  list.scrollTop += Math.min(hiddenBelow, card.top - frame.top);
}

/** Moves as little as it can, since a card that is put back loses its scroll position. */
function arrange(parent: Element, wanted: readonly Card[]): void {
  const roots = new Set<Element>(wanted.map(({ root }) => root));
  for (const child of [...parent.children].filter((present) => !roots.has(present))) {
    nearScreen.unobserve(child);
    resized.unobserve(child);
    child.remove();
  }
  let next = parent.firstElementChild;
  for (const root of roots) {
    if (root === next) next = root.nextElementSibling;
    else parent.insertBefore(root, next);
  }
}

function newCard(uri: string, id: number): Card {
  const card = Card.live(uri, id);
  cardOf.set(card.root, card);
  nearScreen.observe(card.root);
  resized.observe(card.root);
  return card;
}

function showResults(uri: string | undefined, name: string | undefined, marks: readonly Mark[]): void {
  if (uri !== shownUri) [shownUri, cards, newestId] = [uri, new Map(), 0];
  const known = cards;
  cards = new Map();
  for (const mark of marks) {
    const id = mark.id!;
    const card = known.get(id) ?? newCard(uri!, id);
    card.update(mark);
    cards.set(id, card);
    if (id > newestId) [newestId, followed] = [id, card];
  }
  arrange(list, [...cards.values()]);
  follow();
  welcome.hidden = cards.size > 0;
  welcome.textContent = `${name ? `Run a statement of ${name} with Shift+Enter` : "Open an m2ts script and run it"}. Its values and printed output appear here.`;
}

function showPins(pins: readonly Pin[]): void {
  pinned = new Map(pins.map((pin) => [pin.id, pinned.get(pin.id) ?? Card.pinned(pin)]));
  arrange(pinList, [...pinned.values()]);
}

for (const event of ["wheel", "pointerdown", "keydown"]) {
  window.addEventListener(event, () => (followed = undefined), { passive: true });
}

listen((message) => {
  switch (message.kind) {
    case "results":
      return showResults(message.uri, message.name, message.marks);
    case "pins":
      return showPins(message.pins);
    case "reveal":
      followed = [...cards.values()].find(({ line }) => line >= message.line);
      if (followed) list.scrollTop += followed.root.getBoundingClientRect().top - list.getBoundingClientRect().top;
  }
});
void ask("ready", undefined);
