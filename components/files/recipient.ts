// All that the recipient's page needs for files. It is loaded only for a secret that has some.
export { ReceivedFiles } from "./received-files";
export { StreamingNotice } from "./streaming-notice";
export { canStreamToDisk } from "./stream-to-disk";
