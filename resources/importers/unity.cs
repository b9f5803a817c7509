// Builds a Ridgeline export in the open scene, in metres, with x east and z north of the map's south-west corner.
// Put the export anywhere under Assets, and choose it under Tools > Ridgeline. It reads the file ending in _scene.json
// that lies beside it. Running it again replaces what it built.
#if UNITY_EDITOR
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Runtime.CompilerServices;
using UnityEditor;
using UnityEngine;
using Object = UnityEngine.Object;

public class Ridgeline_EXPORT_NAME
{
#pragma warning disable 649 // JsonUtility fills these in.
    [Serializable] class Tile { public float west, south; public int columns, rows; public string heights, colour, plants; public string[] splat; }
    [Serializable] class Layer { public string name, texture; public float size; }
    [Serializable] class Part { public float[] colour, points; public int[] triangles; }
    [Serializable] class Model { public string kind; public Part[] parts; }
    [Serializable]
    class Scene
    {
        public string title;
        public float cell_width, cell_height, lowest, highest, units_per_metre;
        public int tile_columns;
        public Tile[] tiles;
        public Layer[] materials;
        public Model[] models;
        public Part water;
    }
#pragma warning restore 649

    Scene scene;
    string folder; // of the export
    string assets; // for what is made from it

    [MenuItem("Tools/Ridgeline/Import EXPORT_NAME")]
    static void Import()
    {
        new Ridgeline_EXPORT_NAME().Build();
    }

    static string OwnPath([CallerFilePath] string path = "")
    {
        path = Path.GetFullPath(path).Replace('\\', '/');
        return "Assets" + path.Substring(Application.dataPath.Length);
    }

    void Build()
    {
        string stem = OwnPath().Substring(0, OwnPath().Length - "_import.cs".Length);
        scene = JsonUtility.FromJson<Scene>(File.ReadAllText(stem + "_scene.json"));
        folder = stem.Substring(0, stem.LastIndexOf('/') + 1);
        assets = stem + "_assets/";
        Directory.CreateDirectory(assets);
        AssetDatabase.Refresh();

        string name = scene.title + " (Ridgeline)";
        foreach (GameObject old in UnityEngine.SceneManagement.SceneManager.GetActiveScene().GetRootGameObjects())
            if (old.name == name)
                Undo.DestroyObjectImmediate(old);
        var root = new GameObject(name);
        Undo.RegisterCreatedObjectUndo(root, "Import terrain");

        TerrainLayer[] layers = scene.materials
            .Select(layer => MakeLayer(layer.name, layer.texture, Vector2.one * layer.size)).ToArray();
        TreePrototype[] plants = scene.models.Select(MakePrototype).ToArray();
        for (int index = 0; index < scene.tiles.Length; ++index)
            if (Math.Min(scene.tiles[index].columns, scene.tiles[index].rows) > 1)
                AddTile(index, layers, plants).transform.SetParent(root.transform, true);
        if (scene.water.triangles.Length > 0)
            MakeObject("water", new[] { scene.water }, 0.9f).transform.SetParent(root.transform, true);
        AssetDatabase.SaveAssets();
        Selection.activeGameObject = root;
    }

    T Save<T>(T asset, string name) where T : Object
    {
        AssetDatabase.CreateAsset(asset, assets + name);
        return asset;
    }

    TerrainLayer MakeLayer(string name, string texture, Vector2 metres)
    {
        var importer = (TextureImporter)AssetImporter.GetAtPath(folder + texture);
        importer.maxTextureSize = 8192;
        importer.SaveAndReimport();
        return Save(new TerrainLayer
        {
            diffuseTexture = AssetDatabase.LoadAssetAtPath<Texture2D>(folder + texture),
            tileSize = metres * scene.units_per_metre
        }, name + ".terrainlayer");
    }

    GameObject AddTile(int index, TerrainLayer[] layers, TreePrototype[] plants)
    {
        Tile tile = scene.tiles[index];
        int side = scene.tile_columns;
        var metres = new Vector3((side - 1) * scene.cell_width, scene.highest - scene.lowest, (side - 1) * scene.cell_height);
        var corner = new Vector3(tile.west, scene.lowest, tile.south);
        // It is saved first, since Unity keeps the splat maps of a terrain only if that is an asset by then.
        TerrainData data = Save(new TerrainData(), "terrain" + index + ".asset");
        data.heightmapResolution = side;
        data.size = metres * scene.units_per_metre;

        byte[] bytes = File.ReadAllBytes(folder + tile.heights); // The south row comes first, as in Unity.
        var heights = new float[side, side];
        var solid = new bool[side - 1, side - 1];
        for (int row = 0; row < side; ++row)
            for (int column = 0; column < side; ++column)
            {
                heights[row, column] = BitConverter.ToUInt16(bytes, 2 * (row * side + column)) / 65535f;
                if (row < tile.rows - 1 && column < tile.columns - 1)
                    solid[row, column] = true;
            }
        data.SetHeights(0, 0, heights);
        if (tile.rows < side || tile.columns < side)
            data.SetHoles(0, 0, solid); // The padding is cut away.

        if (tile.splat.Length > 0)
            PaintLayers(data, tile, layers);
        else if (tile.colour != "")
            data.terrainLayers = new[] { MakeLayer("colour" + index, tile.colour, new Vector2(metres.x, metres.z)) };
        if (tile.plants != "")
        {
            data.treePrototypes = plants;
            data.SetTreeInstances(ReadPlants(tile, corner, metres).ToArray(), false);
        }
        GameObject ground = Terrain.CreateTerrainGameObject(data);
        ground.transform.position = corner * scene.units_per_metre;
        ground.GetComponent<Terrain>().allowAutoConnect = true;
        return ground;
    }

    void PaintLayers(TerrainData data, Tile tile, TerrainLayer[] layers)
    {
        int side = scene.tile_columns;
        data.terrainLayers = layers;
        data.alphamapResolution = side - 1;
        int count = data.alphamapResolution;
        var weights = new float[count, count, layers.Length];
        for (int file = 0; file < tile.splat.Length; ++file)
        {
            // It is read past the importer, which would compress it and take its alpha for transparency.
            var picture = new Texture2D(2, 2, TextureFormat.RGBA32, false, true);
            picture.LoadImage(File.ReadAllBytes(folder + tile.splat[file]));
            Color32[] pixels = picture.GetPixels32();
            Object.DestroyImmediate(picture);
            for (int row = 0; row < count; ++row)
                for (int column = 0; column < count; ++column)
                {
                    Color pixel = pixels[row * (side - 1) / (count - 1) * side + column * (side - 1) / (count - 1)];
                    for (int channel = 0; channel < 4 && 4 * file + channel < layers.Length; ++channel)
                        weights[row, column, 4 * file + channel] = pixel[channel];
                }
        }
        data.SetAlphamaps(0, 0, weights);
    }

    IEnumerable<TreeInstance> ReadPlants(Tile tile, Vector3 corner, Vector3 metres)
    {
        foreach (string line in File.ReadLines(folder + tile.plants).Skip(1))
        {
            string[] fields = line.Split(',');
            float[] numbers = fields.Skip(1).Select(field => float.Parse(field, CultureInfo.InvariantCulture)).ToArray();
            Vector3 within = new Vector3(numbers[0], numbers[2], numbers[1]) - corner;
            yield return new TreeInstance
            {
                prototypeIndex = Array.FindIndex(scene.models, model => model.kind == fields[0]),
                position = new Vector3(within.x / metres.x, within.y / metres.y, within.z / metres.z),
                widthScale = numbers[3],
                heightScale = numbers[3],
                rotation = numbers[4] * Mathf.Deg2Rad,
                color = Color.white,
                lightmapColor = Color.white
            };
        }
    }

    // A stand-in for one kind of plant. Edit its prefab to replace them all.
    TreePrototype MakePrototype(Model model)
    {
        GameObject plant = MakeObject(model.kind, model.parts, 0);
        // Without a group, a terrain wants special shaders for its trees, and does not turn them.
        plant.AddComponent<LODGroup>().SetLODs(new[] { new LOD(0.004f, plant.GetComponents<Renderer>()) });
        GameObject prefab = PrefabUtility.SaveAsPrefabAsset(plant, assets + model.kind + ".prefab");
        Object.DestroyImmediate(plant);
        return new TreePrototype { prefab = prefab };
    }

    GameObject MakeObject(string name, Part[] parts, float smoothness)
    {
        var points = new List<Vector3>();
        var triangles = new List<int[]>();
        var materials = new List<Material>();
        var pipeline = UnityEngine.Rendering.GraphicsSettings.currentRenderPipeline;
        foreach (Part part in parts)
        {
            // Swapping y and z mirrors the mesh, so its triangles are turned round.
            int first = points.Count;
            triangles.Add(Enumerable.Reverse(part.triangles).Select(corner => first + corner).ToArray());
            for (int at = 0; at < part.points.Length; at += 3)
                points.Add(new Vector3(part.points[at], part.points[at + 2], part.points[at + 1]) * scene.units_per_metre);
            var material = new Material(pipeline != null ? pipeline.defaultShader : Shader.Find("Standard"));
            material.color = new Color(part.colour[0], part.colour[1], part.colour[2]).gamma;
            material.SetFloat(pipeline != null ? "_Smoothness" : "_Glossiness", smoothness);
            material.enableInstancing = true;
            materials.Add(Save(material, name + materials.Count + ".mat"));
        }
        var mesh = new Mesh { indexFormat = UnityEngine.Rendering.IndexFormat.UInt32 };
        mesh.SetVertices(points);
        mesh.subMeshCount = parts.Length;
        for (int part = 0; part < parts.Length; ++part)
            mesh.SetTriangles(triangles[part], part);
        mesh.RecalculateNormals();
        var item = new GameObject(name);
        item.AddComponent<MeshFilter>().sharedMesh = Save(mesh, name + "_mesh.asset");
        item.AddComponent<MeshRenderer>().sharedMaterials = materials.ToArray();
        return item;
    }
}
#endif
