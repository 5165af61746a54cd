/** Runs in the browser. The server renders everything, and this swaps in the parts that have changed. */
export const script = `
const byId = (id) => document.getElementById(id);
const shown = new Map();
const { gone } = document.body.dataset;
// Notes that the server does not have yet, by their path. They outlast a stop of the server.
const unsaved = new Map();
let version = '';
let queue = Promise.resolve();

// Requests go one at a time, so that an older answer never follows a newer.
const inTurn = (work) => (queue = queue.then(work, work));

function remember(root) {
  for (const part of root.querySelectorAll('[data-live]')) shown.set(part.id, part.innerHTML);
}

function say(trouble) {
  byId('trouble').textContent = trouble;
  byId('trouble').hidden = !trouble;
  if (trouble && trouble !== gone) byId('trouble').scrollIntoView({ block: 'nearest' });
}

function revealCurrent() {
  const list = byId('checklist');
  const top = list.querySelector('[aria-current=true]').offsetTop;
  if (top < list.scrollTop || top > list.scrollTop + list.clientHeight - 60) list.scrollTop = top - 60;
}

function show(page) {
  const focused = document.activeElement.id;
  const steps = page.getElementById('steps');
  const isOtherCase = steps.dataset.case !== byId('steps').dataset.case;
  if (isOtherCase) {
    byId('steps').replaceWith(steps);
    remember(steps);
  }
  for (const part of page.querySelectorAll('[data-live]')) {
    if (shown.get(part.id) === part.innerHTML) continue;
    shown.set(part.id, part.innerHTML);
    byId(part.id).replaceChildren(...part.childNodes);
    if (part.id === 'checklist') revealCurrent();
  }
  byId('upload').hidden = page.getElementById('upload').hidden;
  if (isOtherCase) window.scrollTo(0, 0);
  if (focused) ((!isOtherCase && byId(focused)) || byId('case-title')).focus({ preventScroll: true });
}

// A message that was judged shows up in the page. A request that was refused has to be explained here.
async function request(method, path, body) {
  const headers = { accept: 'application/fhir+json', prefer: 'return=minimal' };
  const response = await fetch(path, { method, headers, body });
  const refusal = !response.ok && (await response.json());
  say(refusal && !refusal.meta ? refusal.issue[0].details.text : '');
  return response.ok;
}

async function saveNotes() {
  for (const [path, note] of unsaved) {
    if ((await request('POST', path, JSON.stringify({ note }))) && unsaved.get(path) === note) unsaved.delete(path);
  }
}

async function refresh() {
  await saveNotes();
  const response = await fetch('/' + location.search, { headers: { 'if-none-match': version } });
  if (response.status === 200) show(new DOMParser().parseFromString(await response.text(), 'text/html'));
  version = response.headers.get('etag') ?? '';
  if (byId('trouble').textContent === gone) say('');
}

function call(method, path, body) {
  return inTurn(async () => {
    await saveNotes();
    const isDone = await request(method, path, body);
    await refresh();
    return isDone;
  }).catch(() => say(gone));
}

async function upload(path, body) {
  const accepted = await call('POST', path, body);
  if (path === '/fhir/Bundle') byId(accepted ? 'latest' : 'findings').scrollIntoView({ block: 'nearest' });
  return accepted;
}

document.addEventListener('click', async ({ target }) => {
  const { method, path, body, then } = target.closest('[data-path]')?.dataset ?? {};
  if (path && (await call(method, path, body)) && then) byId(then).focus();
});

document.addEventListener('input', ({ target }) => target.dataset.note && unsaved.set(target.dataset.note, target.value));

document.addEventListener('change', async ({ target }) => {
  if (!target.dataset.upload) return;
  for (const file of [...target.files]) if (!(await upload(target.dataset.upload, file))) break;
  target.value = '';
});

document.addEventListener('paste', ({ target, clipboardData }) => {
  if (target.dataset?.paste) for (const file of clipboardData.files) upload(target.dataset.paste, file);
});

byId('upload').addEventListener('submit', async (event) => {
  event.preventDefault();
  if (await upload('/fhir/Bundle', byId('pasted').value)) byId('pasted').value = '';
});

window.addEventListener('beforeunload', (event) => unsaved.size > 0 && event.preventDefault());

async function follow() {
  await inTurn(refresh).catch(() => say(gone));
  setTimeout(follow, 500);
}

remember(document);
revealCurrent();
setTimeout(follow, 500);
`;
