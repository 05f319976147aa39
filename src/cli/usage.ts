export const USAGE = `Fracscope: fractional diffusion and its inverse problems.

  fracscope [serve] [--port N]      Serve the explorer on 127.0.0.1 and print its address.
  fracscope list [study] [--json]   Print the catalogue, or describe one study in full.
  fracscope run <study | link | saved file> [options]
      --example ID                  Start from this example.
      --set name=value              Set a parameter; may be repeated.
      --measurements FILE           Read measured data from a table.
      --json                        Print the result as JSON.
      --out DIR                     Write each figure's data there as CSV.
  fracscope batch                   Read {study, example, set} as JSON Lines, and answer each line in order.
  fracscope verify [study]          Check the results against the papers.

Exit status: 0 for success, 1 for an unexpected mismatch in verify, 2 for bad input.`;
