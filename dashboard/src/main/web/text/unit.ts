type Amount = number | null | undefined;

/** Writes amounts of one kind (money, a share, or a count of something) at the length that their place allows. */
export class Unit {
  private constructor(
    /** For an axis or a column head. */
    readonly name: string,
    private readonly sign: string,
    private readonly share: boolean,
  ) {}

  static of(unit: string | null, currency: string): Unit {
    const name = unit ?? "";
    const sign = name.startsWith(currency) ? currency.replace(/\p{L}$/u, "$&\u00a0") : "";
    return name === "share" ? new Unit("%", "", true) : new Unit(name, sign, false);
  }

  /** A change in a share is in percentage points. */
  ofChanges(): Unit {
    return this.share ? new Unit("percentage points", "", true) : this;
  }

  /** "Total cost ($)". */
  heading(label: string): string {
    if (label.toLowerCase().includes(this.name.toLowerCase())) return label;
    return label.endsWith(")") ? `${label}, ${this.name}` : `${label} (${this.name})`;
  }

  /** "$7.11 billion". */
  readonly long = (amount: Amount): string => this.write(amount, "long");

  /** "$7.11B". */
  readonly short = (amount: Amount): string => this.write(amount, "short");

  /** "+$7.11B". */
  readonly change = (amount: Amount): string => (amount && amount > 0 ? "+" : "") + this.short(amount);

  /** "$50K": a round number on an axis. */
  readonly tick = (amount: number): string =>
    this.share
      ? this.signed(amount * 100, { maximumSignificantDigits: 6 }) + (this.name === "%" ? "%" : "")
      : this.signed(amount, { notation: "compact", maximumSignificantDigits: 6 });

  /** "$1.20B to $9.00B", or nothing without draws. */
  interval(low: Amount, high: Amount): string {
    return typeof low === "number" && typeof high === "number" ? `${this.short(low)} to ${this.short(high)}` : "";
  }

  /** "SE $1.20M", or nothing where no people were sampled. */
  error(amount: Amount): string {
    return amount ? `SE ${this.ofChanges().short(amount)}` : "";
  }

  /** Writes amounts that are read against each other, with enough digits to show the smallest step between them. */
  apart(amounts: number[]): (amount: Amount) => string {
    const sorted = [...new Set(amounts)].sort((one, other) => one - other);
    const step = Math.min(...sorted.slice(1).map((amount, index) => amount - (sorted[index] ?? 0)));
    if (step >= 0.1 * Math.max(...sorted.map(Math.abs))) return this.short;
    const digits = 1 - Math.floor(Math.log10(step * (this.share ? 100 : 1)));
    return (amount) => this.exactly(amount, Math.max(0, Math.min(digits, 8)));
  }

  private exactly(amount: Amount, digits: number): string {
    if (typeof amount !== "number") return "–";
    const format = { minimumFractionDigits: digits, maximumFractionDigits: digits };
    return this.share ? this.signed(amount * 100, format) + this.shareSign : this.signed(amount, format);
  }

  private get shareSign(): string {
    return this.name === "%" ? "%" : " pts";
  }

  private write(amount: Amount, compactDisplay: "long" | "short"): string {
    if (typeof amount !== "number") return "–";
    if (this.share)
      return this.signed(amount * 100, { minimumFractionDigits: 1, maximumFractionDigits: 1 }) + this.shareSign;
    const size = Math.abs(amount);
    if (size >= 1e6) {
      return this.signed(amount, {
        notation: "compact",
        compactDisplay,
        minimumFractionDigits: 2,
        maximumFractionDigits: 2,
      });
    }
    if (size >= 100 || size === 0) return this.signed(amount, { maximumFractionDigits: 0 });
    if (this.sign && size >= 0.1) return this.signed(amount, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
    return this.signed(amount, {
      maximumSignificantDigits: 3,
      notation: size < 1e-6 ? "scientific" : "standard",
    });
  }

  private signed(amount: number, format: Intl.NumberFormatOptions): string {
    return (amount < 0 ? "−" : "") + this.sign + Math.abs(amount).toLocaleString("en-US", format);
  }
}
