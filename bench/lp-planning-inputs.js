import { seededRandom } from './random.js';

const PERIODS = 25;

/**
 * A production plan in the CPLEX LP format, with `variables` variables and twice as many rows, besides the bounds.
 * Each product is made and stocked in each period, some from other products, on machines that several share.
 * The limits are drawn around one plan that works. With `conflict`, one demand has been typed 1000 times too large.
 */
export function planningModel(variables, { conflict = false, seed = 1 } = {}) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const decimal = (least, most, places = 2) => Number((least + random() * (most - least)).toFixed(places));
  const products = Math.max(4, Math.round(variables / (2 * PERIODS)));
  const near = (product) => (product + below(12)) % products;
  const [make, stock] = ['make', 'stock'].map((stem) => (product, period) => `${stem}_${product}_${period}`);
  const plan = new Map();
  const [costs, rows, bounds] = [[], [], []];
  const sum = (terms) =>
    terms.map(([factor, name]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`).join(' ');
  const valueOf = (terms) => terms.reduce((total, [factor, name]) => total + factor * plan.get(name), 0);
  const limit = (name, terms, room) =>
    rows.push(` ${name}: ${sum(terms)} <= ${Math.ceil(valueOf(terms) * room + 1)}`);

  const uses = Array.from({ length: products }, (_, product) =>
    product % 3 === 0 && product + 2 < products
      ? [1, 2].map((step) => [decimal(0.1, 0.3), product + step])
      : [],
  );
  for (let period = 0; period < PERIODS; period++) {
    for (let product = 0; product < products; product++) {
      plan.set(make(product, period), 80 + below(60)).set(stock(product, period), 5 + below(15));
      costs.push([decimal(3, 9), make(product, period)], [decimal(0.1, 0.6), stock(product, period)]);
      bounds.push(` ${stock(product, period)} <= ${150 + below(100)}`);
    }
    for (let product = 0; product < products; product++) {
      const name = `${product}_${period}`;
      const balance = [
        [1, make(product, period)],
        [-1, stock(product, period)],
        ...(period > 0 ? [[0.98, stock(product, period - 1)]] : []),
        ...uses[product].map(([amount, user]) => [-amount, make(user, period)]),
      ];
      const isMistyped = conflict && product === products >> 1 && period === PERIODS >> 1;
      rows.push(
        ` demand_${name}: ${sum(balance)} = ${(valueOf(balance) * (isMistyped ? 1000 : 1)).toFixed(2)}`,
      );
      const shared = (variable, count) =>
        [...new Set([product, ...Array.from({ length: count }, () => near(product))])].map((other) => [
          decimal(0.5, 3),
          variable(other, period),
        ]);
      limit(`machine_${name}`, shared(make, 4), decimal(1, 1.3));
      limit(`space_${name}`, shared(stock, 3), decimal(2, 12));
      const before = period > 0 ? [[-1, make(product, period - 1)]] : [];
      rows.push(
        ` ramp_${name}: ${sum([[1, make(product, period)], ...before])} <= ${period > 0 ? 60 + below(40) : 200}`,
      );
    }
  }
  const objective = costs.map((term) => ` ${sum([term])}`);
  return ['Minimize', ' cost:', ...objective, 'Subject To', ...rows, 'Bounds', ...bounds, 'End', ''].join(
    '\n',
  );
}

/** Inequalities in algebra, each on its own few of the variables and on some that it shares with others. */
export function wideSystem(rowCount, variables) {
  const random = seededRandom(rowCount);
  const own = Math.ceil(variables / rowCount);
  const term = (j) => `${random() < 0.5 ? '-' : '+'} ${1 + Math.floor(random() * 9)} x${(j % variables) + 1}`;
  const row = (_, i) => {
    const columns = [...Array.from({ length: own }, (_, k) => i * own + k), Math.floor(random() * variables)];
    return `${columns.map(term).join(' ')} <= ${1 + Math.floor(random() * 99)}\n`;
  };
  return Array.from({ length: rowCount }, row).join('');
}
