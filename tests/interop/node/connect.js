// What every script here shares: its input and output, and connecting. tests/rigs/node.py is the other end.
const fs = require("fs");
const path = require("path");
const readline = require("readline");

// Standard output carries only our JSON lines; node-opcua's own messages go to standard error.
console.log = console.info = console.warn = console.error;
const opcua = require("node-opcua-client");
const { OPCUACertificateManager } = require("node-opcua-certificate-manager");

const input = JSON.parse(process.argv[2]);
let answers;

/** Hands a message to the test's `on_ask`, and returns its answer. */
async function ask(message) {
  answers ??= readline.createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  fs.writeSync(1, JSON.stringify({ ask: message }) + "\n");
  return JSON.parse((await answers.next()).value);
}

/** Runs `async (input) => result`, and gives the result to the test. */
function main(script) {
  script(input).then(
    (result) => process.stdout.write(JSON.stringify({ result: result ?? null }) + "\n", () => process.exit(0)),
    (error) => {
      console.error(error);
      process.exit(1);
    },
  );
}

/**
 * A client, not yet connected. It makes its own certificate in the folder `pki` names, unless it is given one.
 * Options: policy, mode, pki, certificate, key, uri, and `client` for any of node-opcua's own.
 */
function createClient({ policy = "None", mode, pki = "default", certificate, key, uri, client } = {}) {
  return opcua.OPCUAClient.create({
    applicationName: "node-opcua",
    applicationUri: uri,
    securityPolicy: opcua.SecurityPolicy[policy],
    securityMode: opcua.MessageSecurityMode[mode ?? (policy === "None" ? "None" : "SignAndEncrypt")],
    certificateFile: certificate,
    privateKeyFile: key,
    clientCertificateManager: new OPCUACertificateManager({
      rootFolder: path.join(input.folder, "pki", pki),
      automaticallyAcceptUnknownCertificate: true,
    }),
    connectionStrategy: { maxRetry: 0 },
    requestedSessionTimeout: 60000,
    ...client,
  });
}

/** Connects and opens a session. Options: those of createClient, and url, user, password. */
async function connect(options = {}) {
  const { url = input.url, user, password } = options;
  const client = createClient(options);
  try {
    await client.connect(url);
    const identity = user && { type: opcua.UserTokenType.UserName, userName: user, password };
    const session = await client.createSession(identity || { type: opcua.UserTokenType.Anonymous });
    return { client, session, close: () => session.close().finally(() => client.disconnect()) };
  } catch (error) {
    await client.disconnect();
    throw error;
  }
}

/** Waits for `await condition()` to be true, and returns its value. */
async function until(condition, timeout = 30000) {
  for (const end = Date.now() + timeout; Date.now() < end; ) {
    const value = await condition();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`still not true: ${condition}`);
}

module.exports = { opcua, main, ask, createClient, connect, until };
