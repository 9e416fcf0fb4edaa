"""Reads the files named with VTK's own readers, and prints what they hold as JSON."""
import json
import sys

from vtkmodules.vtkIOXML import vtkXMLGenericDataObjectReader
from vtkmodules.vtkIOXMLParser import vtkXMLDataParser


def values(array):
    return [array.GetValue(k) for k in range(array.GetNumberOfValues())]


def arrays(data):
    return {data.GetArrayName(k): values(data.GetArray(k)) for k in range(data.GetNumberOfArrays())}


def read_collection(path):
    # The reader of .pvd belongs to ParaView, which uses this parser.
    parser = vtkXMLDataParser()
    parser.SetFileName(path)
    assert parser.Parse()
    collection = parser.GetRootElement().GetNestedElement(0)
    sets = map(collection.GetNestedElement, range(collection.GetNumberOfNestedElements()))
    return [{"time": float(s.GetAttribute("timestep")), "file": s.GetAttribute("file")} for s in sets]


def read(path):
    if path.endswith(".pvd"):
        return read_collection(path)
    reader = vtkXMLGenericDataObjectReader()
    reader.SetFileName(path)
    reader.Update()
    data = reader.GetOutput()
    found = {"cells": arrays(data.GetCellData()), "time": arrays(data.GetFieldData())["TimeValue"][0]}
    if data.IsA("vtkImageData"):
        found.update(points=data.GetDimensions(), origin=data.GetOrigin(), spacing=data.GetSpacing())
    elif data.IsA("vtkRectilinearGrid"):
        found["edges"] = [values(a) for a in (data.GetXCoordinates(), data.GetYCoordinates(), data.GetZCoordinates())]
    else:
        found["lines"] = []
        for k in range(data.GetNumberOfCells()):
            points = data.GetCell(k).GetPoints()
            found["lines"].append([points.GetPoint(n) for n in range(points.GetNumberOfPoints())])
    return found


print(json.dumps([read(path) for path in sys.argv[1:]], allow_nan=False))
