import "./styles/base.css";
import "./styles/controls.css";
import "./styles/tables.css";
import "./styles/results.css";
import "./styles/print.css";
import "./report/saved-report";
