/** Runs in any browser. Unless the pane reports to Office, Excel covers it with an error, and its message is not seen. */
if (typeof Office !== "undefined") Office.onReady();
