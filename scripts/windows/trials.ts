import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { certificate } from '../../test-support/certificates.js';

/** One command as a user types it, in a new folder. There `adapter å.mjs` is the reference system. */
export interface Trial {
  name: string;
  /** What follows `medcom-testkit`. `{cwd}` is the folder, and `{url}` the address that `beside` prints. */
  line: string;
  files?: Record<string, string | Uint8Array>;
  /** Lines of the kit's to run first. */
  before?: string[];
  /** A whole command that runs meanwhile. */
  beside?: string;
  /** For a line that serves: the path to ask it for, in place of waiting for its end. */
  get?: string;
  /** Its adapter does not end by itself. */
  mustBeKilled?: boolean;
  /** 0 by default. Any of a list will do. */
  code?: number | number[];
  says?: RegExp;
  leaves?: string[];
  leavesNo?: string[];
}

const valid = '{"resourceType":"Patient"}';
const invalid = '{"resourceType":"Patient","gender":"blå"}';
const folder = { 'ud på 50%/én.json': valid, 'ud på 50%/TO.JSON': valid, 'ud på 50%/[gl] (1)/tre.json': invalid };
const messages = 'generate --ig carecommunication --count 2 --out "ud på 50%"';
const adapter = (options: string = ''): string => `--command "node \\"adapter å.mjs\\" ${options}"`;
const letter = '--ig carecommunication@5.0.2 --runs 0 --only carecommunication@5.0.2/new/json';
const flow = '--ig carecommunication@5.0.2 --runs 0 --only carecommunication@5.0.2/valid-after-invalid/json';
const brokenCases = '--ig dk-core@3.4.0 --format json --runs 0 --only gln-length';
const hangs = { 'hænger.mjs': 'setInterval(() => {}, 1000);' };
const reporters = ['html', 'json', 'junit', 'sarif', 'markdown', 'operationoutcome', 'terminal'];

const authority = certificate('Test CA');
const [server, client] = [certificate('server', authority), certificate('client', authority)];
const asPowerShellSaves = (text: string): Buffer => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
const tlsServer = `import { createServer } from 'node:https';
const options = ${JSON.stringify({ ...server, ca: authority.cert, requestCert: true })};
const server = createServer(options, (request, response) => request.resume().on('end', () => response.writeHead(501).end()));
server.listen(0, '127.0.0.1', () => console.log('https://127.0.0.1:' + server.address().port));`;

// prettier-ignore
export const trials: Trial[] = [
  { name: 'the version', line: '--version', says: /^\d+\.\d+/ },
  { name: 'a file', line: 'validate "ud på 50%\\én.json"', files: folder, says: /The file is valid/ },
  { name: 'a folder', line: 'validate "ud på 50%"', files: folder, code: 1, says: /ud på 50%\\\[gl\] \(1\)\\tre\.json:1:27[^]*"blå"/ },
  { name: 'a folder by its whole path', line: 'validate "{cwd}\\ud på 50%"', files: folder, code: 1, says: /1 of 3 files/ },
  { name: 'a wildcard', line: 'validate *.json', files: { 'æ.json': valid, 'ø.json': invalid }, code: 1, says: /1 of 2 files/ },
  { name: 'a wildcard in a folder, in any case', line: 'validate "ud på 50%\\*.json"', files: folder, says: /All 2 files/ },
  { name: 'a wildcard at any depth', line: 'validate "{cwd}\\ud*\\**\\t??.json"', files: folder, code: 1, says: /1 of 1 file/ },
  { name: 'a wildcard that matches nothing', line: 'validate *.xml', code: 2, says: /no file or folder \*\.xml/ },
  { name: 'standard input', line: 'validate - < å.json', files: { 'å.json': invalid }, code: 1, says: /\(stdin\):1/ },
  { name: 'a zip and a gzip', line: 'validate å.zip ø.json.gz', files: { 'å.zip': zipSync({ 'æ.json': Buffer.from(valid) }), 'ø.json.gz': gzipSync(valid) }, says: /All 2 files/ },
  { name: 'every reporter, twice', before: ['validate å.json --reporter "html=rapport på 5%\\html"'], line: `validate å.json ${reporters.map((name) => `--reporter "${name}=rapport på 5%\\${name}"`).join(' ')}`, files: { 'å.json': valid }, leaves: reporters.map((name) => `rapport på 5%/${name}`) },
  { name: 'a report to NUL', line: 'validate å.json --reporter json=NUL', files: { 'å.json': valid }, says: /The file is valid/ },
  { name: 'a baseline', before: ['validate "ud på 50%" --baseline "kendt å.json" --update-baseline "Rettes på mandag"'], line: 'validate "ud på 50%" --baseline "kendt å.json"', files: folder, says: /Only known faults/ },
  { name: 'a baseline from Linux', line: 'validate "ud på 50%" --baseline kendt.json', files: { ...folder, 'kendt.json': '{"formatVersion":1,"known":[{"rule":"fhir/binding","file":"ud på 50%/[gl] (1)/tre.json","reason":"Ja"}]}' }, says: /Only known faults/ },
  { name: 'scoring a folder', before: [messages], line: '"ud på 50%"', says: /All 2 messages are valid/, leaves: ['medcom-report.html'] },
  { name: 'shards, merged by a wildcard', before: [1, 2].map((part) => `validate "ud på 50%" --shard ${part}/2 --reporter "json=del ${part}.json"`), line: 'report "del ?.json"', files: folder, code: 1, says: /1 of 3 files/ },
  { name: 'a report over its input, in another case', before: ['validate å.json --reporter json=svar.json'], line: 'report svar.json --reporter junit=SVAR.JSON', files: { 'å.json': valid }, code: 2, says: /is an input/ },
  { name: 'init', line: 'init --dir "ud på 50%"', leaves: ['medcom-testkit.config.json'] },
  { name: 'a config', before: [messages, 'init --dir "ud på 50%"'], line: '', says: /All 2 messages are valid/ },
  { name: 'generate, twice', before: [messages], line: `${messages} --envelope --format xml`, leaves: ['ud på 50%/manifest.json'] },
  { name: 'generate from a file', line: 'generate --from "min å.json" --ig core --break fhir/id --out "ud på 50%"', files: { 'min å.json': '{"resourceType":"Patient","id":"a"}' }, leaves: ['ud på 50%/manifest.json'] },
  { name: 'generate that fails', line: 'generate --ig carecommunication --break fhir/limit --out "ny å\\ud"', code: 2, leavesNo: ['ny å'] },
  { name: 'corpus', line: 'corpus --ig dk-core@3.4.0 --format json --hl7-manifest --out "sæt 1%"', leaves: ['sæt 1%/hl7-manifest.json', 'sæt 1%/outcomes/java'] },
  { name: 'rules', line: 'rules encoded', says: /"æ"/ },
  { name: 'explain', line: 'explain medcom-careCommunication-5', says: /priority/i },
  { name: 'variations', line: 'variations xml --kind spelling --ig acknowledgement', says: /byte-order-mark/ },
  { name: 'a long-lived producer', line: `run producer ${adapter()} ${letter}`, says: /1 check passed/ },
  { name: 'a producer in a batch file', line: `run producer --command "\\"min å.cmd\\"" ${letter}`, files: { 'min å.cmd': '@node adapter.mjs\r\n', 'adapter.mjs': "import '../kit/dist/adapter.js';" }, says: /1 check passed/ },
  { name: 'a producer for each file', line: `run producer ${adapter('producer --file {file}')} ${letter}`, says: /1 check passed/ },
  { name: 'a validator for each file', line: `run validator ${adapter('--file {file}')} ${brokenCases}`, says: /Passed/ },
  { name: 'a sender', line: `run sender ${adapter()} --ig carecommunication@5.0.2 --format json`, says: /Passed/ },
  { name: 'a receiver run with a thread', line: 'run receiver --command "node \\"adapter å.mjs\\"" --ig hospitalnotification --format json --shard 1/20', says: /Nothing new failed/ },
  { name: 'a receiver over HTTP', beside: 'node "adapter å.mjs" --port 0', line: `run receiver --url {url} ${flow}`, says: /1 check passed/ },
  { name: 'a validator over TLS', beside: 'node tls.mjs', line: `run validator --url {url} --ca "ca å.pem" --cert cert.pem --key key.pem ${brokenCases}`, files: { 'tls.mjs': tlsServer, 'ca å.pem': asPowerShellSaves(authority.cert), 'cert.pem': asPowerShellSaves(client.cert), 'key.pem': asPowerShellSaves(client.key) }, code: 2, says: /Nothing was checked/ },
  { name: 'a receiver with two folders', beside: 'node "adapter å.mjs" --inbox "ind på 5%" --outbox "ud på 5%"', line: `run receiver --inbox "ind på 5%" --outbox "ud på 5%" --envelope ${flow}`, files: { 'ind på 5%/.keep': '', 'ud på 5%/.keep': '' }, says: /1 check passed/ },
  { name: 'a saved failure', line: `run validator ${adapter('--fault accepts-everything')} ${brokenCases} --failures "fejl på 5%"`, code: 1, says: /replay "fejl på 5%\// },
  { name: 'a failure that is mended', before: [`run validator ${adapter('--fault accepts-everything')} ${brokenCases} --failures "fejl å"`], line: `run validator ${adapter()} --only-failed --failures "fejl å"`, says: /Passed/ },
  { name: 'replay', line: `replay "fejl å.json" ${adapter()}`, files: { 'fejl å.json': JSON.stringify({ formatVersion: 1, check: { id: 'a', ig: 'dk-core@3.4.0' }, trial: { suite: 'validator', valid: false, what: 'Blå.', request: { op: 'validate', ig: 'dk-core@3.4.0', format: 'json', content: invalid } } }) }, says: /1 check passed/ },
  { name: 'a hung adapter', line: `run producer --command "node hænger.mjs" --timeout 3 ${letter}`, files: hangs, mustBeKilled: true, code: 2, says: /within 3 s/ },
  { name: 'a hung adapter for each file', line: `run producer --command "node hænger.mjs {file}" --timeout 3 ${letter}`, files: hangs, mustBeKilled: true, code: 2, says: /within 3 s/ },
  { name: 'an adapter that does not end with its input', line: `run producer --command "node bliver.mjs" ${letter}`, mustBeKilled: true, files: { ...hangs, 'bliver.mjs': "import './hænger.mjs'; import './adapter å.mjs';" }, says: /1 check passed/ },
  { name: 'a missing program', line: `run producer --command "findes-ikke --nu" ${letter}`, code: 2, says: /exit code/ },
  // Wine's cmd.exe exits 9009 for a missing program, while Windows' own may exit 1, as for an invalid file.
  { name: 'a missing validator', line: `run validator --command "findes-ikke {file}" ${brokenCases}`, code: [1, 2], says: /exit code|show nothing/ },
  { name: 'a validator that crashes', line: `run validator --command "node findes-ikke.js {file}" ${brokenCases}`, code: 1, says: /rejections show nothing/ },
  { name: 'serve', line: 'serve --port 0', get: '/cases', says: /"id"/ },
  { name: 'show', before: ['generate --ig carecommunication --count 1 --out "ud på 50%"'], line: 'show "ud på 50%\\care*.json" --lang da --html "side å.html"', leaves: ['side å.html'] },
  { name: 'serve with folders and a state', line: 'serve --port 0 --role receive --lang da --state "gemt å 5%" --inbox "ind på 5%" --outbox "ud på 5%"', files: { 'ind på 5%/.keep': '', 'ud på 5%/.keep': '' }, get: '/steps.html', says: /Indlæs/, leaves: ['gemt å 5%/dry-run.json'] },
  { name: 'serve, unattended and twice', before: ['serve --role receive --reference --only 3.2.7 --state "gemt å" --evidence "bevis å.zip"'], line: 'serve --role receive --reference --only 3.2 --state "gemt å" --evidence "bevis å.zip"', says: /Passed/, leaves: ['bevis å.zip'] },
  { name: 'a provider of documents', line: `run producer ${adapter()} --ig conditionlist --runs 0 --only conditionlist@1.0.1/new/json`, says: /1 check passed/ },
  { name: 'demo', line: 'demo', says: /faulty ones were caught/, leaves: ['medcom-report.html'] },
];
