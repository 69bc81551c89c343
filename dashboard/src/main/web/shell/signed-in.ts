import type { ReactiveControllerHost } from "lit";
import { type Person, whoAmI } from "../api/people";
import { Remote } from "./remote";

/** The person that the server takes the reader for. */
export function signedIn(host: ReactiveControllerHost): Remote<Person> {
  return new Remote(host, () => ({ key: "me", ask: whoAmI }));
}
