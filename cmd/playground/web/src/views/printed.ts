import { block, columnsOf, fill, scroller } from "../dom";
import type { Host, Scene, View } from "./view";

/** What a command such as :derive prints. */
export class Printed implements View {
  readonly element = scroller("The view", { id: "printed", class: "view" });

  constructor(private readonly host: Host) {}

  async show({ name, subject, signal }: Scene): Promise<void> {
    fill(this.element);
    fill(this.element, block(await this.host.patient.ask("view", { ...subject, name, width: columnsOf(this.element) }, signal)));
  }
}
