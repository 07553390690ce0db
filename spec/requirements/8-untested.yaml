# Sentences with "shall" or "must" that no stream can be tested against.
version: 1

untested:
  - text: [qeflxswdmw, cfkbimwskw, qlnvqkgcji, cqdlzpodjn, fmvcoyzakt]
    reason: it needs the registers of ITU-T T.35, which are kept outside the specification
  - text: [hlisuyrlhx, ieawlpuwgx]
    reason: it is about the structure that the encoder intends, which a stream with dropped layers need not show
  - text: [uknkprzjbe, jedtcufubs, tcxndkkxcw, xiagehswdw, uwginidcyo, qfiiunhddy]
    reason: it binds decoders, not streams
  - text: [bysmiiuuhj, qgpueccgtf, akpkjxbcax, vakftbhuyv, knsjxskvet, pzxpaaesyu]
    reason: it explains a term or a step, and binds nothing
  - text: [aprllwbupm, habrdquoxr, tyshpnlpon, lpwnqzljwi]
    reason: it points to other rules, which are tested
  - text: [bcrqoechum]
    reason: the syntax leaves the element out only when pictures have a fixed interval, which then serves instead
