/** Filters, links into folded cards, and unfolding for print. The report is whole without it. */
export const script = `
for (const form of document.querySelectorAll('.filters')) {
  const items = [...form.closest('section').querySelectorAll('[data-kind]')];
  const apply = () => {
    const chosen = new FormData(form);
    const words = chosen.get('text').toLowerCase().split(/\\s+/);
    const layer = chosen.get('layer');
    const matches = (item) =>
      chosen.getAll('kind').includes(item.dataset.kind) &&
      (!layer || item.dataset.layer === layer) &&
      words.every((word) => item.textContent.toLowerCase().includes(word));
    const left = items.filter((item) => !item.classList.toggle('filtered', !matches(item))).length;
    form.querySelector('output').textContent = left < items.length ? 'Showing ' + left + ' of ' + items.length : '';
  };
  form.addEventListener('input', apply);
  form.addEventListener('submit', (event) => event.preventDefault());
  form.hidden = false;
}

const unfoldTarget = () => {
  const target = document.getElementById(location.hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
};
addEventListener('hashchange', unfoldTarget);
unfoldTarget();

let folded = [];
addEventListener('beforeprint', () => {
  folded = [...document.querySelectorAll('details:not([open], .more)')];
  for (const details of folded) details.open = true;
});
addEventListener('afterprint', () => {
  for (const details of folded) details.open = false;
});
`;
