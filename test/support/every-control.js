/** One of every kind of native control, in two groups, with a spinner and a slider among them. */
export const EVERY_CONTROL = `
  <facet-group label="Connection">
    <facet-field label="Host" hint="A name or an address"><input name="host" value="bench-7" required></facet-field>
    <facet-spinner name="port" label="Port" value="8080" hint="From 1 to 65535"></facet-spinner>
    <facet-field label="Protocol"><select name="protocol"><option>HTTP<option>HTTPS</select></facet-field>
    <facet-field label="Password"><input type="password" name="password" placeholder="None"></facet-field>
    <facet-field label="Reconnect"><input type="checkbox" role="switch" name="reconnect" checked></facet-field>
    <facet-field label="Ask again before every connection to an unknown host" hint="Recommended"><input type="checkbox" name="ask" checked></facet-field>
    <facet-field label="Parity">
      <label><input type="radio" name="parity" value="none" checked> None</label>
      <label><input type="radio" name="parity" value="even"> Even</label>
      <label><input type="radio" name="parity" value="odd" disabled> Odd</label>
    </facet-field>
    <facet-field label="Retries"><input type="number" name="retries" value="3"></facet-field>
  </facet-group>
  <facet-group label="Log" collapsible>
    <facet-field label="Record">
      <label><input type="checkbox" name="record" value="commands"> Commands</label>
      <label><input type="checkbox" name="record" value="errors" checked> Errors</label>
    </facet-field>
    <facet-field label="Notes"><textarea name="notes">Two
lines</textarea></facet-field>
    <facet-field label="Levels"><select name="levels" multiple size="3"><option selected>Errors<option>Warnings<option>Details</select></facet-field>
    <facet-field label="Colour"><input type="color" name="colour" value="#3b82f6"></facet-field>
    <facet-field label="Until"><input type="date" name="until" value="2026-01-02"></facet-field>
    <facet-field label="File"><input type="file" name="file"></facet-field>
    <facet-slider name="detail" label="Detail" value="40" tick-spacing="10" label-spacing="5"></facet-slider>
    <facet-field label="Volume"><input type="range" name="volume"></facet-field>
    <facet-field label="Folder"><input name="folder" value="logs" readonly size="12"><button type="button">Browse…</button></facet-field>
  </facet-group>`;
