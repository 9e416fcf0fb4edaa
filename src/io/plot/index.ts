export { colourMap, type ColourMap } from "./colour-map";
export { colourScale, suitableScale, type ColourScale, type ScaleKind } from "./colours";
export { linePlot, type LinePlot, type Series } from "./line-plot";
export { encodePng } from "./png";
export { rasterise, type Raster, type RasterOptions } from "./raster";
export { schlieren } from "./schlieren";
export { slice } from "./slice";
export { fanRange, sampleFan, waveCurveDiagram, waveDiagram } from "./fan";
