import type { MemoryUnit } from '../text/bitext.ts';
import { type Memory, MemoryBuilder, trainedMemory, type BuildOptions } from './index.ts';

/** A memory is built whole, so units are kept in tiers: a new unit costs only the rebuilding of the smallest. */
const TIER_SIZES = [1000, 100, 10];

interface Tier {
  units: readonly MemoryUnit[];
  memory: Memory;
}

/** Confirmed segments, usable as memories as soon as they are given. */
export class Learned {
  /** A withdrawn unit leaves a hole, so that the others stay in their tiers. */
  private readonly units: (MemoryUnit | undefined)[] = [];
  private readonly places = new Map<string, number>();
  private tiers: Tier[] = [];
  private changed = false;

  /** `optionsFor` is given the older tiers, whose alignments can help a newer one's. */
  constructor(private readonly optionsFor: (older: readonly Memory[]) => BuildOptions) {}

  set(key: string, unit: MemoryUnit | undefined): void {
    if (!this.places.has(key)) {
      if (!unit) return;
      this.places.set(key, this.units.length);
    }
    this.units[this.places.get(key)!] = unit;
    this.changed = true;
  }

  /** The newest first. Tiers are built when they are asked for. */
  get memories(): Memory[] {
    if (this.changed) {
      const tiers: Tier[] = [];
      for (const units of this.groups()) {
        const same = this.tiers.find(
          (tier) => tier.units.length === units.length && tier.units.every((unit, i) => unit === units[i]),
        );
        tiers.push(same ?? { units, memory: build(units, this.optionsFor(tiers.map(({ memory }) => memory))) });
      }
      [this.tiers, this.changed] = [tiers, false];
    }
    return this.tiers.map(({ memory }) => memory).reverse();
  }

  private groups(): MemoryUnit[][] {
    const { length } = this.units;
    const [largest] = TIER_SIZES;
    const full = Array.from({ length: Math.floor(length / largest) }, (_, i) => i * largest);
    const starts = [...full, ...TIER_SIZES.map((size) => length - (length % size))];
    return starts
      .map((start, i) => this.units.slice(start, starts[i + 1]).filter((unit) => unit !== undefined))
      .filter((units) => units.length > 0);
  }
}

function build(units: readonly MemoryUnit[], options: BuildOptions): Memory {
  const builder = new MemoryBuilder(options);
  for (const unit of units) builder.add(unit);
  return trainedMemory(builder, options);
}
