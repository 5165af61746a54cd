// A long-lived adapter in front of a system's own HTTP API: node bridge.mjs http://localhost:8080
// Change the two paths and their bodies to those of your system.
import { createInterface } from 'node:readline';

async function post(path, type, body) {
  const response = await fetch(new URL(path, process.argv[2]), {
    method: 'POST',
    headers: { 'content-type': type },
    body,
  });
  const text = await response.text();
  return response.ok ? { content: text || null } : { error: `HTTP ${response.status}: ${text}` };
}

function answer({ op, ig, format, order, content }) {
  if (op === 'produce') return post('/send', 'application/json', JSON.stringify({ op, ig, format, order }));
  if (op === 'receive') return post('/$process-message', `application/fhir+${format}`, content);
  return { unsupported: true };
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  console.log(JSON.stringify({ id: request.id, ...(await answer(request)) }));
}
