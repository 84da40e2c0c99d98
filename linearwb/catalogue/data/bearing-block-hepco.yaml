# Model-labelled: transcribed by a model.
format: 1
family: bearing-block
maker: HepcoMotion
document: Berechnung der Last und Lebensdauer für Linearführungen Typ MHD
edition: undated
parts:
  - part: MHD
    note: Only the upper bearing is rated there; enter lower and side from the MHD catalogue.
    ratings: {upper: 34000, basis: 1000 km}
