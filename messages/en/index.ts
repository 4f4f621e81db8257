import account from "./account.json";
import admin from "./admin.json";
import common from "./common.json";
import compose from "./compose.json";
import dashboard from "./dashboard.json";
import errors from "./errors.json";
import explainer from "./explainer.json";
import files from "./files.json";
import mailbox from "./mailbox.json";
import pdf from "./pdf.json";
import reader from "./reader.json";
import receipt from "./receipt.json";
import reveal from "./reveal.json";
import settings from "./settings.json";
import site from "./site.json";
const english = {
  account,
  admin,
  common,
  compose,
  dashboard,
  errors,
  explainer,
  files,
  mailbox,
  pdf,
  reader,
  receipt,
  reveal,
  settings,
  site,
};
export default english;
