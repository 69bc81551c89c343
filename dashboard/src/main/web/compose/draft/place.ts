import type { Path } from "./value";

/** Where a field's value stands in a study file. */
export class Place {
  static readonly TOP = new Place([], 0);

  private constructor(
    readonly path: Path,
    /** How much of the path outlasts the value: emptying a scenario's last field does not remove the scenario. */
    readonly lasting: number,
  ) {}

  static of(...path: Path): Place {
    return new Place(path, 0);
  }

  at(...path: Path): Place {
    return new Place([...this.path, ...path], this.lasting);
  }

  get parent(): Place {
    return new Place(this.path.slice(0, -1), this.lasting);
  }

  /** This place as one that only its own Remove button takes away. */
  kept(): Place {
    return new Place(this.path, this.path.length);
  }

  /** As the server writes a fault's path. It is also the name of the field. */
  get name(): string {
    return this.path.join("/");
  }
}
