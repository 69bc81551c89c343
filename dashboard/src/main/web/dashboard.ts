import "./styles/base.css";
import "./styles/controls.css";
import "./styles/tables.css";
import "./styles/results.css";
import "./styles/compose.css";
import "./styles/models.css";
import "./styles/print.css";
import "./shell/app";
