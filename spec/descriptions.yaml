# Text that only describes, although no rule can tell. An error's advice gives the fingerprint to list.
# The section's title is for the reader: a fingerprint is known wherever it stands.
version: 1

descriptions:
  - section: Butterfly functions
    reason: A second way to compute B, with its steps, which must not run as well.
    fingerprints: [usmhoayadi]
  - section: Cdf selection process
    reason: Formulas that say again what the tables for cfl_alpha_u and cfl_alpha_v say.
    fingerprints: [bmkqskfqph, mvjzkkkhcj]
  - section: Scan tables
    reason: The function explains a word and is never called.
    fingerprints: [srjvjnkuki]
  - section: Sample filtering process
    reason: It lists the inputs that the invocations after it take by name.
    fingerprints: [civxgtausa]
  - section: Output process
    revisions: [v1.0.0]
    fingerprints: [irqdrenkee]
  - section: Large scale tile decoding process
    reason: What the application gives and gets, with the lists of it.
    fingerprints: [bagsxmnmyo, qmhouzcfbj, nnwhwdccot, mnrhtowkip, cieigfutrs, sxvfcjtgcr]
  - section: f(n)
    reason: The parsing process that it points to is compiled as f.
    fingerprints: [sngvivbzuc]

  - section: leb128()
    fingerprints: [mzvlcdhgeg]
  - section: General OBU semantics
    fingerprints: [uonbvgjpls]
  - section: OBU header semantics
    revisions: [master]
    fingerprints: [abmeicasuw]
  - section: Timing info semantics
    fingerprints: [zjvudoclxw]
  - section: Decoder model info semantics
    fingerprints: [hbrxzaaurl]
  - section: Temporal delimiter OBU semantics
    fingerprints: [muknjtelbw]
  - section: Scalability structure semantics
    fingerprints: [ebducocivv, hwidoyapdf]
  - section: Metadata timecode semantics
    fingerprints: [pailtkqrga]
  - section: Segmentation params semantics
    fingerprints: [dhsmzqusko]
  - section: Decode tile semantics
    fingerprints: [uhpvtvhpwn]
  - section: Quantizer index delta semantics
    fingerprints: [mlpvnfotst]
  - section: Loop filter delta semantics
    fingerprints: [iqrfqbibld]
  - section: TX size semantics
    fingerprints: [npinmczcdf]
  - section: MV semantics
    fingerprints: [lrcjfoljcp]
  - section: Compute prediction semantics
    fingerprints: [mvmytrcayq]
  - section: Set frame refs process
    fingerprints: [wdiomzykzq, bcygipoivg]
  - section: Motion field estimation process
    fingerprints: [yxmjgvgqrt]
  - section: Projection process
    fingerprints: [pmuiyyszgw, jwzdpikaxr]
  - section: Get block position process
    fingerprints: [stpvhrmjao]
  - section: Motion vector prediction processes
    fingerprints: [znrwnpzuxn]
  - section: Find MV stack process
    fingerprints: [skgjeqcjeb]
  - section: Search stack process
    fingerprints: [udntrlpdio]
  - section: Compound search stack process
    fingerprints: [vrsbskjsez]
  - section: Sorting process
    fingerprints: [pxmgyikacn]
  - section: Extra search process
    fingerprints: [yyiqrimwtk, pecywosomd, oxlehbxjyl]
  - section: Add extra MV candidate process
    fingerprints: [fhmjcoahvl]
  - section: Has overlappable candidates process
    fingerprints: [utnumnadqt]
  - section: Prediction processes
    fingerprints: [dhjfnhqqcc]
  - section: Intra prediction process
    fingerprints: [neciiibgqd]
  - section: Recursive intra prediction process
    fingerprints: [tnomizpqbc]
  - section: Intra edge upsample process
    fingerprints: [mnpqezomgd, scslddjvke]
  - section: Motion vector scaling process
    fingerprints: [aikbjguoaa, vctskkzmdq]
  - section: Block inter prediction process
    fingerprints: [pepzhirmef, pntysqtfcy]
  - section: Block warp process
    fingerprints: [cyusnjaemt]
  - section: Overlapped motion compensation process
    fingerprints: [oveqvnfuqq]
  - section: Filter mask process
    fingerprints: [unzoqdnynp, gxnjpornql, xotiutzeoj]
  - section: Narrow filter process
    fingerprints: [kulymbqcbc, euegxhefqp, tszqgqeqzp]
  - section: Wide filter process
    fingerprints: [krhxferhjo]
  - section: CDEF process
    fingerprints: [sqecbdovxo]
  - section: CDEF filter process
    fingerprints: [ldaqohtgvu]
  - section: Self guided filter process
    fingerprints: [iwumqqwnny]
  - section: Intermediate output preparation process
    fingerprints: [fbpkrxplru]
  - section: Add noise synthesis process
    fingerprints: [hayuquielo, vkmhlopsga, ylyrbxcqou]
  - section: Reference frame loading process
    fingerprints: [itzpvnvion]
  - section: Parsing process for f(n)
    fingerprints: [kwgrxrknzv, askfoellim, hutjijnpim]
  - section: Parsing process for symbol decoder
    fingerprints: [owcsyciage]
  - section: Initialization process for symbol decoder
    fingerprints: [cuqvekgvfk, awtmtrfaas]
  - section: Symbol decoding process
    fingerprints: [twjeujptre]
  - section: Cdf selection process
    fingerprints: [sflrbcxgvi]
