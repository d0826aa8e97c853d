// The page in Chromium, on the production build: first load, typing, turning, large results and memory.
//
//   node bench/page.js [--only load,typing,turning,blocking,memory,conflict] [FILE...]
//
// The files are pasted to see how long the main thread is blocked. With none it generates its own.
// For `conflict` they are infeasible models, which are opened.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { INPUTS, pointCloud, polyhedraText } from './convert-inputs.js';
import { planningModel } from './lp-planning-inputs.js';
import { measureHeaps } from './page-heaps.js';
import { countGpuObjects, showsConflict, timeKeystrokes, watchLongTasks } from './page-probes.js';
import { openSite } from './page-site.js';
import { rounded } from './timing.js';

const { values, positionals: files } = parseArgs({
  options: { only: { type: 'string', default: 'load,typing,turning,blocking,memory,conflict' } },
  allowPositionals: true,
});

/** 99 planes that touch a ball, and a last one whose final digit is retyped. Every row is a facet. */
function ballOfPlanes() {
  const term = (value, name) => `${value < 0 ? '-' : '+'} ${Math.abs(Math.round(100 * value))}${name}`;
  const rows = Array.from({ length: 99 }, (_, k) => {
    const z = 1 - (2 * k + 1) / 99;
    const [radius, angle] = [Math.sqrt(1 - z * z), k * Math.PI * (3 - Math.sqrt(5))];
    return `${term(radius * Math.cos(angle), 'x')} ${term(radius * Math.sin(angle), 'y')} ${term(z, 'z')} <= 1000`;
  });
  return `${rows.join('\n')}\n-x <= 9.9`;
}

async function retype(page, edit) {
  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press(String(1 + (edit % 8)));
  return page.evaluate(() => globalThis.keystroke);
}

/** Wall time includes waiting for a core and for software rendering. Tracing would take a core too. */
async function wallTimes(page, paste) {
  await paste();
  await page.waitForTimeout(1500);
  return page.evaluate(() => globalThis.longTasks);
}

/** Of the main thread's tasks from the paste on. */
async function cpuTimes(page, paste) {
  const browser = page.context().browser();
  await browser.startTracing(page, {
    categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'],
  });
  await paste();
  await page.waitForTimeout(1500);
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  const { pid, tid, ts } = events.find(({ args }) => args?.data?.type === 'paste');
  return events
    .filter(
      (task) => task.name === 'RunTask' && task.pid === pid && task.tid === tid && task.ts + task.dur > ts,
    )
    .map((task) => ({ ms: (task.tdur ?? 0) / 1000, isPaste: task.ts <= ts }));
}

const TURNS = 40;

/**
 * The main thread's CPU time in script, for each frame of a drag that is under way. Layout, painting and the GPU's own work, which
 * here is software, are not script.
 */
async function scriptPerFrame(page) {
  const browser = page.context().browser();
  const { x, y, width, height } = await page.locator('[data-painter=webgl]').boundingBox();
  // With a button down, Playwright's own mouse runs a script in the page at each move, to watch for drag and drop.
  const devtools = await page.context().newCDPSession(page);
  const dragTo = (x, y) =>
    devtools.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y, button: 'left', buttons: 1 });
  const turn = async (first) => {
    // The browser hands over one move a frame, and each of these waits for its own.
    for (let step = first; step < first + TURNS; step++)
      await dragTo(x + width / 4 + 2 * step, y + height / 2 + step);
    await page.evaluate(() => new Promise(globalThis.requestAnimationFrame));
  };
  await page.mouse.move(x + width / 4, y + height / 2);
  await page.mouse.down();
  await turn(3);
  await browser.startTracing(page, { categories: ['devtools.timeline', 'v8.execute'] });
  await turn(3 + TURNS);
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  await page.mouse.up();
  const { pid, tid } = events.find(({ args }) => args?.data?.type === 'pointermove');
  const scripts = events
    .filter(
      (event) =>
        event.pid === pid && event.tid === tid && ['FunctionCall', 'RunMicrotasks'].includes(event.name),
    )
    .sort((a, b) => a.ts - b.ts);
  let [total, end] = [0, 0];
  for (const { ts, dur = 0, tdur = 0 } of scripts) {
    if (ts < end) continue;
    total += tdur;
    end = ts + dur;
  }
  return total / 1000 / TURNS;
}

const quantile = (numbers, part) =>
  Math.round(numbers.toSorted((a, b) => a - b)[Math.floor(part * numbers.length)]);

const MEASURES = {
  /** Monaco is withheld, which also shows that the picture does not wait for it. */
  async load(site) {
    const scripts = new Map();
    const page = await site.newPage(async (context) => {
      await context.route(/Monaco/i, () => {});
      context.on('response', (response) => {
        const path = new URL(response.url()).pathname;
        if (path.endsWith('.js')) scripts.set(path, gzipSync(readFileSync(`${site.folder}${path}`)).length);
      });
    });
    await page.locator('[data-painter=webgl]').waitFor();
    const total = (wanted) =>
      Math.round([...scripts].reduce((sum, [path, size]) => sum + wanted(path) * size, 0) / 1000);
    return {
      'gzipped script until the first picture, kB': total((path) => !/WebGlLayer/.test(path)),
      'the same until WebGL has taken over, kB': total(() => true),
    };
  },

  async typing(site) {
    const page = await site.newPage((context) => context.addInitScript(timeKeystrokes));
    await site.paste(page, ballOfPlanes(), '100 facets');
    const samples = [];
    for (let edit = 0; edit < 60; edit++) {
      samples.push(await retype(page, edit));
      await page.waitForTimeout(150);
    }
    const both = (field) =>
      [0.5, 0.9]
        .map((part) =>
          quantile(
            samples.map((sample) => sample[field]),
            part,
          ),
        )
        .join(', ');
    return {
      'key to answers and scene, ms (median, 90%)': both('updated'),
      'then software rendering, ms (median, 90%)': both('rendering'),
    };
  },

  async turning(site) {
    const figures = {};
    for (const count of [500, 50_000]) {
      const page = await site.newPage((context) => context.setDefaultTimeout(300_000));
      const name = count.toLocaleString('en');
      await site.paste(page, polyhedraText(pointCloud(count, true)), `${name} vertices`);
      await page.locator('html[data-working=false]').waitFor();
      figures[`turning ${name} points in convex position, ms of script a frame`] = rounded(
        await scriptPerFrame(page),
      );
      await page.context().close();
    }
    return figures;
  },

  async blocking(site) {
    const texts = files.map((file) => [basename(file), readFileSync(file, 'latin1')]);
    const name = 'type B permutahedron 6';
    const figures = {};
    for (const [label, text] of texts.length > 0 ? texts : [[name, polyhedraText(INPUTS[name]())]]) {
      const clocks = [];
      for (const measure of [cpuTimes, wallTimes]) {
        const tasks = [];
        for (let run = 0; run < 3; run++) {
          const page = await site.newPage((context) => context.addInitScript(watchLongTasks));
          tasks.push(...(await measure(page, () => site.paste(page, text, /R\^([4-9]|\d\d)/))));
          await page.context().close();
        }
        clocks.push(tasks);
      }
      const longest = (isPaste) =>
        clocks
          .map(
            (tasks) =>
              Math.round(Math.max(0, ...tasks.map((task) => (task.isPaste === isPaste ? task.ms : 0)))) ||
              'under 50',
          )
          .join(', ');
      figures[`${label}: the editor takes the text, ms (CPU, wall)`] = longest(true);
      figures[`${label}: longest task after that, ms (CPU, wall)`] = longest(false);
    }
    return figures;
  },

  /** From choosing the file, in a page that has settled, until the headline and the picture both name the conflict. */
  async conflict(site) {
    const models = files.map((file) => ({ name: basename(file), buffer: readFileSync(file) }));
    if (models.length === 0)
      models.push({ name: 'planning.lp', buffer: Buffer.from(planningModel(5000, { conflict: true })) });
    const figures = {};
    for (const model of models) {
      const page = await site.newPage((context) => context.setDefaultTimeout(120_000));
      // Listening takes a moment to reach the browser, so it begins long before the key is pressed.
      const choosing = page.waitForEvent('filechooser');
      await page.locator('.monaco-editor .view-lines').waitFor();
      await page.locator('html[data-working=false]').waitFor();
      await page.keyboard.press('ControlOrMeta+o');
      const chooser = await choosing;
      const start = performance.now();
      await chooser.setFiles({ ...model, mimeType: 'text/plain' });
      await page.waitForFunction(showsConflict, undefined, { polling: 20 });
      figures[`${model.name}: until its conflict is named, ms`] = Math.round(performance.now() - start);
      await page.context().close();
    }
    return figures;
  },

  async memory(site) {
    const page = await site.newPage(async (context) => {
      await context.addInitScript(timeKeystrokes);
      await context.addInitScript(countGpuObjects);
    });
    await site.paste(page, ballOfPlanes(), '100 facets');
    const devtools = await page.context().newCDPSession(page);
    const readings = [];
    for (let edit = 1; edit <= 700; edit++) {
      await retype(page, edit);
      if (edit !== 200 && edit !== 700) continue;
      await page.waitForTimeout(1000);
      const heaps = await measureHeaps(page);
      const { nodes } = await devtools.send('Memory.getDOMCounters');
      const gpu = await page.evaluate(() => globalThis.gpuObjects);
      readings.push({
        'data in the page, MB': rounded(heaps.page.data / 1e6),
        'data in the workers, MB': rounded(heaps.worker.data / 1e6),
        'compiled code in all, MB': rounded((heaps.page.code + heaps.worker.code) / 1e6),
        'DOM nodes': nodes,
        'GPU objects': gpu,
        workers: page.workers().length,
      });
    }
    const [before, after] = readings;
    return Object.fromEntries(
      Object.keys(before).map((what) => [`${what} over 500 edits`, `${before[what]} to ${after[what]}`]),
    );
  },
};

const site = await openSite();
try {
  const table = {};
  for (const name of values.only.split(',')) {
    Object.assign(table, await MEASURES[name](site));
    await site.closePages();
  }
  console.table(table);
} finally {
  await site.close();
}
