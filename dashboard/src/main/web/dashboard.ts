import "./a.css";
import { LitElement, html } from "lit";
import { customElement, state } from "lit/decorators.js";
import { init } from "echarts/core";
import { parse } from "yaml";
@customElement("spillover-app")
export class App extends LitElement { @state() zzz = "Spillover"; override render() { console.log(init, parse); return html`${this.zzz}`; } }
