/** A binary heap. Of the nodes that tie, the oldest leaves first, so that none waits for ever. */
export class NodeQueue<Node> {
  private readonly heap: { readonly node: Node; readonly age: number }[] = [];
  private readonly compare: (a: Node, b: Node) => number;
  private added = 0;

  constructor(compare: (a: Node, b: Node) => number) {
    this.compare = compare;
  }

  get size(): number {
    return this.heap.length;
  }

  peek(): Node | undefined {
    return this.heap.at(0)?.node;
  }

  push(node: Node): void {
    let place = this.heap.push({ node, age: this.added++ }) - 1;
    while (place > 0 && this.precedes(place, (place - 1) >> 1)) place = this.swap(place, (place - 1) >> 1);
  }

  pop(): Node | undefined {
    const { heap } = this;
    if (heap.length > 1) this.swap(0, heap.length - 1);
    const first = heap.pop();
    for (let place = 0, left = 1; left < heap.length; left = 2 * place + 1) {
      const child = left + 1 < heap.length && this.precedes(left + 1, left) ? left + 1 : left;
      if (!this.precedes(child, place)) break;
      place = this.swap(place, child);
    }
    return first?.node;
  }

  private precedes(a: number, b: number): boolean {
    const { heap } = this;
    return (this.compare(heap[a].node, heap[b].node) || heap[a].age - heap[b].age) < 0;
  }

  private swap(from: number, to: number): number {
    const { heap } = this;
    [heap[from], heap[to]] = [heap[to], heap[from]];
    return to;
  }
}
