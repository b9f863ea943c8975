/** Runs in the page. It only shows, hides and scales existing elements, so no text from the SQL passes through it. */
export const SCRIPT = `
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const main = document.querySelector('main');
const fit = document.getElementById('fit');
const theme = document.getElementById('theme');
const isOn = (button) => button.getAttribute('aria-pressed') === 'true';

function select(node) {
  for (const other of all('.node[aria-pressed=true]')) other.setAttribute('aria-pressed', false);
  for (const details of all('aside article:not([hidden])')) details.hidden = true;
  node.setAttribute('aria-pressed', true);
  document.getElementById(node.id + '-details').hidden = false;
  document.querySelector('aside').scrollTop = 0;
  for (const edge of all('path[data-from]'))
    edge.classList.toggle('selected', edge.dataset.from === node.id || edge.dataset.to === node.id);
}

// Up and down follow the edges. Left and right go to the nearest operator on that side.
function nextNode(node, key) {
  const centre = (box) => [box.offsetLeft + box.offsetWidth / 2, box.offsetTop + box.offsetHeight / 2];
  const [x, y] = centre(node);
  const linked = (near, far) =>
    all('path[data-' + near + '="' + node.id + '"]').map((edge) => document.getElementById(edge.dataset[far]));
  const beside = (sign) => all('.node', node.parentElement).filter((box) => (centre(box)[0] - x) * sign > 1);
  const candidates = {
    ArrowUp: linked('to', 'from'),
    ArrowDown: linked('from', 'to'),
    ArrowLeft: beside(-1),
    ArrowRight: beside(1),
  }[key];
  const distance = (box) => Math.abs(centre(box)[0] - x) + 4 * Math.abs(centre(box)[1] - y);
  return candidates?.sort((one, other) => distance(one) - distance(other))[0];
}

for (const node of all('.node')) {
  node.addEventListener('focus', () => select(node));
  node.addEventListener('click', () => select(node));
  node.addEventListener('keydown', (event) => {
    const next = !event.altKey && !event.metaKey && nextNode(node, event.key);
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}

function scale() {
  for (const canvas of all('.canvas')) {
    const room = (main.clientWidth - 32) / parseFloat(canvas.style.width);
    canvas.style.zoom = isOn(fit) ? Math.max(0.5, Math.min(1, room)) : 1;
  }
}

function setDark(dark) {
  theme.setAttribute('aria-pressed', dark);
  document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
}

fit.addEventListener('click', () => {
  fit.setAttribute('aria-pressed', !isOn(fit));
  scale();
});
theme.addEventListener('click', () => setDark(!isOn(theme)));
const system = matchMedia('(prefers-color-scheme: dark)');
system.addEventListener('change', () => setDark(system.matches));
addEventListener('resize', scale);

setDark(system.matches);
scale();
const first = document.getElementById(document.body.dataset.first);
if (first) {
  select(first);
  first.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
`;
