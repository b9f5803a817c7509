// The terrain's mesh leaves only its distance, so that each pixel is shaded once, however small the triangles are.

in vec3 position;
out float range;

void main()
{
    range = length(position);
}
