/** Runs in the browser. The server renders everything, and this swaps in the parts that have changed. */
export const script = `
const byId = (id) => document.getElementById(id);
const shown = new Map([...document.querySelectorAll('[data-live]')].map((part) => [part.id, part.innerHTML]));
const gone = 'The server has stopped. Its results are in the reports that it wrote.';
let refreshes = 0;

function say(trouble) {
  byId('trouble').textContent = trouble;
  byId('trouble').hidden = !trouble;
}

function revealCurrent() {
  const list = byId('checklist');
  const top = list.querySelector('[aria-current=true]').offsetTop;
  if (top < list.scrollTop || top > list.scrollTop + list.clientHeight - 60) list.scrollTop = top - 60;
}

function show(page) {
  const focused = document.activeElement.id;
  for (const part of page.querySelectorAll('[data-live]')) {
    if (shown.get(part.id) === part.innerHTML) continue;
    shown.set(part.id, part.innerHTML);
    byId(part.id).replaceChildren(...part.childNodes);
    if (part.id === 'checklist') revealCurrent();
  }
  byId('upload').hidden = page.getElementById('upload').hidden;
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

async function refresh() {
  const turn = ++refreshes;
  try {
    const text = await (await fetch('/')).text();
    if (turn === refreshes) show(new DOMParser().parseFromString(text, 'text/html'));
    if (byId('trouble').textContent === gone) say('');
  } catch {
    say(gone);
  }
}

// A message that was judged shows up in the page. A request that was refused has to be explained here.
async function call(method, path, body) {
  const headers = { accept: 'application/fhir+json', prefer: 'return=minimal' };
  const response = await fetch(path, { method, headers, body }).catch(() => undefined);
  const refusal = response && !response.ok && (await response.json());
  say(refusal && !refusal.meta ? refusal.issue[0].details.text : '');
  await refresh();
  return response?.ok;
}

async function send(body) {
  const accepted = await call('POST', '/fhir/Bundle', body);
  byId(accepted ? 'latest' : 'findings').scrollIntoView({ block: 'nearest' });
  return accepted;
}

document.addEventListener('click', async ({ target }) => {
  const button = target.closest('[data-case]');
  if (!button) return;
  await call(button.dataset.method, '/cases/' + encodeURIComponent(button.dataset.case));
  byId('case').scrollIntoView({ block: 'nearest' });
});

byId('upload').addEventListener('submit', async (event) => {
  event.preventDefault();
  if (await send(byId('pasted').value)) byId('pasted').value = '';
});

byId('file').addEventListener('change', async ({ target }) => {
  if (target.files[0]) await send(target.files[0]);
  target.value = '';
});

revealCurrent();
setInterval(refresh, 1000);
`;
