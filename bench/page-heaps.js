/** Speaks the DevTools protocol to the page or one of its workers, which Playwright gives no session for. */
async function attach(browser, targetId) {
  const { sessionId } = await browser.send('Target.attachToTarget', { targetId });
  const chunks = [];
  let onReply;
  browser.on('Target.receivedMessageFromTarget', (event) => {
    if (event.sessionId !== sessionId) return;
    const { id, method, params } = JSON.parse(event.message);
    if (method === 'HeapProfiler.addHeapSnapshotChunk') chunks.push(params.chunk);
    if (id) onReply();
  });
  const call = (method) =>
    new Promise((resolve, reject) => {
      onReply = resolve;
      const message = JSON.stringify({ id: 1, method });
      browser.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  return { call, chunks };
}

/** The compiler goes on optimising for thousands of edits, so its code and its tables are counted apart. */
function addUp({ snapshot: { meta }, nodes, strings }, bytes) {
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => meta.node_fields.indexOf(field));
  for (let at = 0; at < nodes.length; at += meta.node_fields.length) {
    const compiled =
      meta.node_types[type][nodes[at + type]] === 'code' ||
      /^system \/ (WeakArrayList|ProtectedFixedArray|SharedFunctionInfoWrapper)/.test(
        strings[nodes[at + name]],
      );
    bytes[compiled ? 'code' : 'data'] += nodes[at + size];
  }
}

/** Live bytes in the page and in all its workers, from heap snapshots. */
export async function measureHeaps(page) {
  const browser = await page.context().browser().newBrowserCDPSession();
  const heaps = { page: { data: 0, code: 0 }, worker: { data: 0, code: 0 } };
  for (const { type, targetId } of (await browser.send('Target.getTargets')).targetInfos) {
    if (!(type in heaps)) continue;
    const { call, chunks } = await attach(browser, targetId);
    await call('HeapProfiler.collectGarbage');
    await call('HeapProfiler.takeHeapSnapshot');
    addUp(JSON.parse(chunks.join('')), heaps[type]);
  }
  await browser.detach();
  return heaps;
}
